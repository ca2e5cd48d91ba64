export { type BackendInfo, listBackends } from './backends/list-backends.ts';
export type { Certificate } from './certificates/certificate-json.ts';
export { type CertificateResult, checkCertificate } from './certificates/check-certificate.ts';
export { type CheckOptions, type CheckResult, check } from './check.ts';
export { clausify } from './clausify.ts';
export { type BackendEntry, type Config, defineConfig } from './config/config.ts';
export { type AlternativeOptions, interpolants } from './interpolants.ts';
export { interpolate } from './interpolate.ts';
export type {
  Choices,
  Input,
  InterpolateOptions,
  KindName,
  Progress,
  ProveOptions,
  SavedProof,
  SearchOptions,
} from './options.ts';
export { parse } from './parse.ts';
export { project } from './projection/project.ts';
export type { Projected, ProjectOptions, ProjectResult } from './projection/project-types.ts';
export { prove } from './prove.ts';
export { define } from './reformulation/define.ts';
export type { Defined, DefineOptions, DefineResult, Undefinable } from './reformulation/define-types.ts';
export { plan } from './reformulation/plan.ts';
export type { Planned, PlanOptions, PlanResult, Unplannable } from './reformulation/plan-types.ts';
export type {
  Disproved,
  Interpolated,
  InterpolateResult,
  Proved,
  ProveResult,
  Stage,
  Statistics,
  Trace,
  Undecided,
} from './results.ts';
export { type AssertionTree, Session, type Verdict } from './session.ts';
export { type SharedTime, shareTime } from './share-time.ts';
export { type SmtOptions, smt } from './smt.ts';
export {
  type Part,
  type PartTree,
  sequenceInterpolants,
  symmetricInterpolants,
  treeInterpolants,
} from './trees/tree-interpolants.ts';
export type { TreeOptions, TreeResult } from './trees/tree-task.ts';
