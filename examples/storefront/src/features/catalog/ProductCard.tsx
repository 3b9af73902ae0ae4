import { Link } from 'react-router';
import { Price } from '@/ui';
import type { Product } from './products';
import { Swatch } from './Swatch';
import './ProductCard.css';

export function ProductCard({ product }: { product: Product }) {
  return (
    <Link to={`/tea/${product.id}`} className="product-card">
      <Swatch color={product.color} />
      <h2>
        {product.name} <Price cents={product.cents} />
      </h2>
      <p>{product.notes}</p>
    </Link>
  );
}
