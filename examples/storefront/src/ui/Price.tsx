export function Price({ cents }: { cents: number }) {
  return <data value={cents}>{(cents / 100).toLocaleString('en', { style: 'currency', currency: 'EUR' })}</data>;
}
