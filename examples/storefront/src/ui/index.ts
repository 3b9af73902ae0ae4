export * from './layout';
export * from './controls';
export { Price } from './Price';
