export { type BackendInfo, listBackends } from './backends/list-backends.ts';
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
export { prove } from './prove.ts';
export {
  type Defined,
  type DefineOptions,
  type DefineResult,
  define,
  type Undefinable,
} from './reformulation/define.ts';
export { type Planned, type PlanOptions, type PlanResult, plan, type Unplannable } from './reformulation/plan.ts';
export type {
  Disproved,
  Interpolated,
  InterpolateResult,
  Proved,
  ProveResult,
  Stage,
  Statistics,
  Undecided,
} from './results.ts';
export { type SharedTime, shareTime } from './share-time.ts';
export { type SmtOptions, smt } from './smt.ts';
export type { TreeOptions, TreeResult } from './trees/interpolate-partitions.ts';
export {
  type Part,
  type PartTree,
  sequenceInterpolants,
  symmetricInterpolants,
  treeInterpolants,
} from './trees/tree-interpolants.ts';
