export { CheckoutForm } from './CheckoutForm';
export { OrderSummary } from './OrderSummary';
