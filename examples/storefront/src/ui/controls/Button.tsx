import type { ComponentProps } from 'react';
import './Button.css';

export function Button(props: ComponentProps<'button'>) {
  return <button className="button" {...props} />;
}
