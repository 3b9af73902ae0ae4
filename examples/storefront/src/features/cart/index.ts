export { CartLink } from './CartLink';
export { CartProvider, useCart } from './CartProvider';
export type { Cart, Quantities } from './types';
