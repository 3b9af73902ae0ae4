import type { ReactNode } from 'react';
import './Columns.css';

export function Columns({ children }: { children: ReactNode }) {
  return <div className="columns">{children}</div>;
}
