import type { ReactNode } from 'react';
import { Link } from 'react-router';
import './Shell.css';

export default function Shell({ actions, children }: { actions: ReactNode; children: ReactNode }) {
  return (
    <div className="shell">
      <header>
        <Link to="/" className="shell-brand">
          Leaf &amp; Kettle
        </Link>
        {actions}
      </header>
      <main>{children}</main>
    </div>
  );
}
