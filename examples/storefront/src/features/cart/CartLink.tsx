import { Link } from 'react-router';
import { useCart } from './CartProvider';

export function CartLink() {
  const count = Object.values(useCart().quantities).reduce((sum, quantity) => sum + quantity, 0);
  return <Link to="/checkout">Cart ({count})</Link>;
}
