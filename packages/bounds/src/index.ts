export { boundMerger } from './merge-bounds.ts';
