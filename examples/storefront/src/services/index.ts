export * from './monitoring';
export * from './storage';
