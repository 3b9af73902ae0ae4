export const sales = [
  { shop: 'Harbour Street', amount: 7 },
  { shop: 'Old Town', amount: 4 },
];
