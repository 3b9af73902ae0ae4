export { CatalogPage } from './CatalogPage';
export { CheckoutPage } from './CheckoutPage';
export { ProductPage } from './ProductPage';
