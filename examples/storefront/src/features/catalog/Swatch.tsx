import './Swatch.css';

/** A cup of the tea, seen from above. */
export function Swatch({ color }: { color: string }) {
  return <div className="swatch" style={{ color }} />;
}
