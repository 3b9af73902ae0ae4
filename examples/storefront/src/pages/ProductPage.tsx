import { useParams } from 'react-router';
import { Button, Columns, Price } from '@/ui';
import { products, Swatch, useCart } from '@/features';

export function ProductPage() {
  const { id } = useParams();
  const cart = useCart();
  const product = products.find((candidate) => candidate.id === id);
  if (!product) return <h1>We have no such tea</h1>;
  return (
    <Columns>
      <Swatch color={product.color} />
      <section>
        <h1>{product.name}</h1>
        <p>
          {product.notes}. <Price cents={product.cents} /> for 100 g.
        </p>
        <Button onClick={() => cart.add(product.id)}>Add to cart</Button>
      </section>
    </Columns>
  );
}
