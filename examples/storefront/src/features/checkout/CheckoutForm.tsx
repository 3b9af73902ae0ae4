import { Button, TextField } from '@/ui';
import './CheckoutForm.css';

export function CheckoutForm({ disabled, onOrder }: { disabled: boolean; onOrder: () => void }) {
  return (
    <form className="checkout-form" action={onOrder}>
      <TextField label="Name" autoComplete="name" required />
      <TextField label="Address" autoComplete="street-address" required />
      <Button disabled={disabled}>Place order</Button>
    </form>
  );
}
