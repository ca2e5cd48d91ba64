export {
  certifyByEntailments,
  certifyByExtraction,
  type Entailed,
  type Extracted,
  type Refused,
  type Refuter,
  servesSide,
} from './certificate.ts';
export { isModelOf } from './check-model.ts';
export { faultOf, KINDS, type KindName } from './kinds.ts';
export {
  type Clausification,
  type Clausified,
  checkProof,
  clausified,
  type Proof,
  partOf,
  withAllAxioms,
} from './proof.ts';
