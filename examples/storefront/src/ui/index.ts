export * from './controls';
export * from './layout';
export { Price } from './Price';
