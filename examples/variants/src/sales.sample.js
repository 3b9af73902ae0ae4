export const sales = [
  { shop: 'Sample shop', amount: 1 },
  { shop: 'Another sample', amount: 2 },
];
