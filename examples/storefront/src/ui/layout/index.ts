export { Columns } from './Columns';
export { default as Shell } from './Shell';
