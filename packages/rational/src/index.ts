export type { Rational } from './rational.ts';
export * as Q from './rational.ts';
