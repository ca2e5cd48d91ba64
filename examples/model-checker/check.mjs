// McMillan's model checking by interpolation, on `craigtab smt`:
//
//     node examples/model-checker/check.mjs [COMMAND…]      the default command is: craigtab smt
//
// If no bad state is within k steps of the states R, an interpolant of "R and one step" and "the other steps, and a bad
// state" covers the successors of R and has no bad state. R grows by it until it is closed under steps.
import { startSolver } from './solver.mjs';
import { systems } from './systems.mjs';

const upTo = (last) => Array.from({ length: last }, (_, at) => at + 1);

async function check({ logic, declarations = [], state, initial, step, bad }, send) {
  const names = Object.keys(state);
  const at = (time) => Object.fromEntries(names.map((name) => [name, `${name}_${time}`]));
  const declare = async (time) => {
    for (const name of names) await send(`(declare-const ${name}_${time} ${state[name]})`);
  };

  /** Whether the formulas are satisfiable, and the reply to the command that `followUp` has for that verdict. */
  async function query(formulas, followUp = {}) {
    await send('(push 1)');
    for (const [index, formula] of formulas.entries()) await send(`(assert (! ${formula} :named part_${index}))`);
    const verdict = await send('(check-sat)');
    if (verdict === 'unknown') throw new Error('The solver gave up.');
    const reply = followUp[verdict] && (await send(followUp[verdict]));
    await send('(pop 1)');
    return { satisfiable: verdict === 'sat', reply };
  }

  for (const command of ['(set-option :produce-interpolants true)', `(set-logic ${logic})`, ...declarations])
    await send(command);
  await declare(0);
  if ((await query([initial(at(0)), bad(at(0))])).satisfiable) return 'a bad state after 0 steps';

  for (let bound = 1; ; bound++) {
    await declare(bound);
    const steps = upTo(bound - 1).map((time) => step(at(time), at(time + 1)));
    const failure = `(and ${steps.join(' ')} (or false ${upTo(bound)
      .map((time) => bad(at(time)))
      .join(' ')}))`;
    const reached = [initial(at(0))];
    for (;;) {
      const start = `(and ${reached.at(-1)} ${step(at(0), at(1))})`;
      const { satisfiable, reply } = await query([start, failure], { unsat: '(get-interpolants part_0 part_1)' });
      if (satisfiable && reached.length === 1) return `a bad state after ${bound} steps`;
      // The interpolants have let in a state that may not be reachable. A longer bound makes them more exact.
      if (satisfiable) break;
      const image = `(let (${names.map((name) => `(${name}_1 ${name}_0)`).join(' ')}) ${reply.slice(1, -1)})`;
      if (!(await query([image, `(not (or false ${reached.join(' ')}))`])).satisfiable) return 'safe';
      reached.push(image);
    }
  }
}

const [program, ...args] = process.argv.length > 2 ? process.argv.slice(2) : ['craigtab', 'smt'];
for (const [name, system] of Object.entries(systems)) {
  const { send, stop } = await startSolver(program, args);
  try {
    console.log(`${name}: ${await check(system, send)}`);
  } finally {
    stop();
  }
}
