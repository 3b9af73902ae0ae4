export interface Product {
  id: string;
  name: string;
  notes: string;
  cents: number;
  color: string;
}

export const products: Product[] = [
  { id: 'sencha', name: 'Sencha', notes: 'Fresh grass and sea air', cents: 1250, color: '#a9bf6b' },
  { id: 'assam', name: 'Assam', notes: 'Malt and dark honey', cents: 980, color: '#a8542b' },
  { id: 'oolong', name: 'Roasted oolong', notes: 'Toasted nuts and caramel', cents: 1640, color: '#d19a45' },
  { id: 'white', name: 'Silver needle', notes: 'Melon and hay', cents: 2100, color: '#e3d59b' },
  { id: 'hibiscus', name: 'Hibiscus', notes: 'Tart red berries', cents: 760, color: '#a82f4c' },
  { id: 'puer', name: 'Ripe pu-erh', notes: 'Forest floor and dates', cents: 1890, color: '#55301f' },
];
