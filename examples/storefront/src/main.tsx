import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter } from 'react-router';
import { loadSavedCart } from '@/services';
import './theme.css';
import { CartProvider } from '@/features';
import { App } from './App';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <BrowserRouter>
      <CartProvider initial={loadSavedCart()}>
        <App />
      </CartProvider>
    </BrowserRouter>
  </StrictMode>,
);
