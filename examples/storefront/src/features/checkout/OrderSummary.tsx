import { Price } from '@/ui';
import type { Quantities } from '../cart';
import { products } from '../catalog';

export function OrderSummary({ quantities }: { quantities: Quantities }) {
  const ordered = products.filter(({ id }) => quantities[id]);
  const total = ordered.reduce((sum, { id, cents }) => sum + quantities[id] * cents, 0);
  return (
    <section>
      {ordered.map(({ id, name, cents }) => (
        <p key={id}>
          {quantities[id]} × {name}, <Price cents={quantities[id] * cents} />
        </p>
      ))}
      <h2>
        Total <Price cents={total} />
      </h2>
    </section>
  );
}
