import { lazy, Suspense } from 'react';
import { Route, Routes } from 'react-router';
import { CartLink } from '@/features';
import { Shell } from '@/ui';

const CatalogPage = lazy(() => import('@/pages').then((m) => ({ default: m.CatalogPage })));
const ProductPage = lazy(() => import('@/pages').then((m) => ({ default: m.ProductPage })));
const CheckoutPage = lazy(() => import('@/pages').then((m) => ({ default: m.CheckoutPage })));

export function App() {
  return (
    <Shell actions={<CartLink />}>
      <Suspense>
        <Routes>
          <Route index element={<CatalogPage />} />
          <Route path="tea/:id" element={<ProductPage />} />
          <Route path="checkout" element={<CheckoutPage />} />
        </Routes>
      </Suspense>
    </Shell>
  );
}
