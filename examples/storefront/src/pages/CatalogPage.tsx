import { Columns } from '@/ui';
import { ProductCard, products } from '@/features';

export function CatalogPage() {
  return (
    <>
      <h1>Loose-leaf tea, by the tin</h1>
      <Columns>
        {products.map((product) => (
          <ProductCard key={product.id} product={product} />
        ))}
      </Columns>
    </>
  );
}
