export { arithmetic } from './arithmetic.ts';
