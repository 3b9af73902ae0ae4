import type { Quantities } from '@/features';

const KEY = 'cart';

export function loadSavedCart(): Quantities {
  return JSON.parse(localStorage.getItem(KEY) ?? '{}');
}

export function saveCart(quantities: Quantities) {
  localStorage.setItem(KEY, JSON.stringify(quantities));
}
