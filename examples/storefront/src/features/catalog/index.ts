export * from './ProductCard';
export * from './products';
export * from './Swatch';
