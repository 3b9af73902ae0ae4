import type { ComponentProps } from 'react';
import './TextField.css';

export function TextField({ label, ...input }: { label: string } & ComponentProps<'input'>) {
  return (
    <label className="text-field">
      {label}
      <input {...input} />
    </label>
  );
}
