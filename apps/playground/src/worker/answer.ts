import { writeUnicode } from '@craigtab/draw';
import {
  bindingPatterns,
  type Entailment,
  type Formula,
  type Functor,
  relativize,
  sharedVocabulary,
  type Warning,
  writeBindingPattern,
  writeModel,
} from '@craigtab/syntax';
import {
  define,
  interpolate,
  type KindName,
  type Proved,
  plan,
  project,
  type SearchOptions,
  smt,
  type Undecided,
} from 'craigtab';
import type { Outcome } from '../outcome.ts';
import type { Question } from '../question.ts';
import { detailsOf } from './details.ts';
import { type Exports, exportsOf } from './exports.ts';
import { listed, readEntailment, readTheory } from './read.ts';

/** An outcome, and the proof behind it if there is one. */
export type Answer = Outcome & { readonly proof?: Proved; readonly exports?: Exports };
type List = NonNullable<Outcome['lists']>[number];

const UNCERTIFIED = 'A complete search found no proof. This is not certified: there is no checked countermodel.';
const TITLES = { craig: 'Craig-Lyndon interpolant', horn: 'Horn interpolant', access: 'Access interpolant' };

export function answer(question: Question, options: SearchOptions, warnings: Warning[]): Promise<Answer> {
  const { task } = question;
  if (task === 'define') return definition(question, options);
  if (task === 'project') return projection(question, options);
  if (task === 'smt') return replies(question, options);
  return task === 'plan' ? queryPlan(question, options) : interpolant(task, question, options, warnings);
}

async function interpolant(
  kind: KindName,
  question: Question,
  options: SearchOptions,
  warnings: Warning[],
): Promise<Answer> {
  const tableau = question.proof.trim() ? { text: question.proof, file: 'proof' } : undefined;
  const result = await interpolate(await readEntailment(question, warnings), { ...options, kind, tableau });
  if (result.status === 'disproved') {
    const listing = result.model && writeModel(result.model);
    const message = listing ? 'In this structure F is true and G is false.' : UNCERTIFIED;
    return { status: 'disproved', title: 'F does not entail G', message, listing };
  }
  if (result.status !== 'proved') return undecided(result);
  const lists = [vocabulary(result.entailment), ...(kind === 'access' ? [patterns(result.interpolant)] : [])];
  return { ...proved(TITLES[kind], result.interpolant, result, true), lists, details: detailsOf(result) };
}

async function definition(question: Question, options: SearchOptions): Promise<Answer> {
  const using = listed(question.using);
  const result = await define(await readTheory(question), {
    ...options,
    target: question.target.trim() || undefined,
    using,
  });
  if (result.status === 'proved')
    return { ...proved('Definition', result.definition, result), lists: [{ name: 'Using', items: using }] };
  if (result.status !== 'disproved') return undecided(result);
  const { target, variables, models, elements } = result;
  const title = 'There is no definition';
  if (!models || !elements) return { status: 'disproved', title, message: UNCERTIFIED };
  const values = variables
    .map(({ name, sort }, at) => `${name} = ${models[0].numbers?.get(sort)?.[elements[at]] ?? elements[at]}`)
    .join(', ');
  const message = `${writeUnicode(target)} holds${values && ` for ${values}`} in the first of these models of the theory, but not in the second.`;
  return {
    status: 'disproved',
    title,
    message,
    listing: `First\n${writeModel(models[0])}\nSecond\n${writeModel(models[1])}`,
  };
}

async function queryPlan({ f }: Question, options: SearchOptions): Promise<Answer> {
  const { parsePlanProblem, writePlan } = await import('@craigtab/reformulate');
  const result = await plan(parsePlanProblem(f, { file: 'f' }), options);
  if (result.status === 'disproved') {
    return {
      status: 'disproved',
      title: 'There is no plan',
      message: result.certified ? undefined : UNCERTIFIED,
      lists: [{ name: 'Out of reach', items: result.unreachable }],
    };
  }
  if (result.status !== 'proved') return undecided(result);
  const { formula, cost } = result.plan;
  return { ...proved(`Plan, at a cost of ${cost}`, formula, result), listing: writePlan(result.plan) };
}

async function projection(question: Question, options: SearchOptions): Promise<Answer> {
  const keep = listed(question.keep);
  const result = await project(await readTheory(question), { ...options, keep });
  if (result.status !== 'proved') return undecided(result);
  return { ...proved('Strongest consequence', result.projection, result), lists: [{ name: 'Keeping', items: keep }] };
}

async function replies({ f }: Question, options: SearchOptions): Promise<Answer> {
  let text = '';
  for await (const reply of smt(f, { ...options, file: 'script' })) text += `${reply}\n`;
  const exports = new Map([['SMT-LIB', () => ({ name: 'replies.smt2', text })]]);
  return {
    status: /^\(error/m.test(text) ? 'error' : 'proved',
    title: 'Replies',
    listing: text || 'The script asks nothing.',
    exports,
  };
}

function proved(title: string, formula: Formula, proof: Proved, hasCertificate = false): Answer {
  const footnote = `${formula.size} ${formula.size === 1 ? 'atom' : 'atoms'} · proof from ${proof.backend} · certified`;
  return {
    status: 'proved',
    title,
    formula: writeUnicode(formula),
    footnote,
    proof,
    exports: exportsOf(formula, proof, hasCertificate),
  };
}

const undecided = ({ reason }: Undecided): Answer => ({ status: 'undecided', title: 'Undecided', message: reason });

/** Each shared predicate with the polarities that it has on both sides, and then the shared functions. */
function vocabulary(entailment: Entailment): List {
  const { functions, positive, negative } = sharedVocabulary(entailment);
  const isOwn = ({ origin }: Functor): boolean => origin === 'user' || origin === 'distinct';
  const predicates = [...new Set([...positive, ...negative].filter(isOwn))].map(
    (symbol) => `${symbol.name}/${symbol.arity} ${positive.has(symbol) ? (negative.has(symbol) ? '±' : '+') : '−'}`,
  );
  const terms = [...functions].filter(isOwn).map(({ name, arity }) => (arity > 0 ? `${name}/${arity}` : name));
  return { name: 'Shared vocabulary', items: [...new Set([...predicates, ...terms])] };
}

function patterns(formula: Formula): List {
  const all = bindingPatterns(relativize({ name: 'interpolant', role: 'axiom', formula }));
  return { name: 'Binding patterns', items: all.map(writeBindingPattern) };
}
