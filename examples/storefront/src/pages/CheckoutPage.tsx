import { useState } from 'react';
import { Columns } from '@/ui';
import { CheckoutForm, OrderSummary, useCart } from '@/features';

export function CheckoutPage() {
  const { quantities, clear } = useCart();
  const [ordered, setOrdered] = useState(false);
  if (ordered) return <h1>Thank you. Put the kettle on.</h1>;

  function order() {
    clear();
    setOrdered(true);
  }

  return (
    <>
      <h1>Your order</h1>
      <Columns>
        <OrderSummary quantities={quantities} />
        <CheckoutForm disabled={Object.keys(quantities).length === 0} onOrder={order} />
      </Columns>
    </>
  );
}
