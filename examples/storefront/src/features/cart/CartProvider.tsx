import { createContext, useContext, useEffect, useState, type ReactNode } from 'react';
import { saveCart } from '@/services/storage';
import type { Cart, Quantities } from './types';

const CartContext = createContext<Cart | null>(null);

export function CartProvider({ initial, children }: { initial: Quantities; children: ReactNode }) {
  const [quantities, setQuantities] = useState(initial);
  useEffect(() => saveCart(quantities), [quantities]);
  const cart: Cart = {
    quantities,
    add: (id) => setQuantities((old) => ({ ...old, [id]: (old[id] ?? 0) + 1 })),
    clear: () => setQuantities({}),
  };
  return <CartContext value={cart}>{children}</CartContext>;
}

export function useCart(): Cart {
  const cart = useContext(CartContext);
  if (!cart) throw new Error('useCart needs a CartProvider');
  return cart;
}
