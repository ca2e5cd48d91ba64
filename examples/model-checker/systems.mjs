// Transition systems. `now` and `next` give the names of the state's variables at two moments.

/**
 * Two registers apply the same unknown function, in two phases: first one, then the other. They must agree between
 * rounds. In the faulty system the second register misses its turn once a flag is set, at the end of the first round.
 */
function registers(faulty) {
  return {
    logic: 'QF_UF',
    declarations: ['(declare-sort Word 0)', '(declare-fun f (Word) Word)'],
    state: { x: 'Word', y: 'Word', midway: 'Bool', warm: 'Bool' },
    initial: (now) => `(and (= ${now.x} ${now.y}) (not ${now.midway}) (not ${now.warm}))`,
    step: (now, next) => `(and
      (= ${next.midway} (not ${now.midway}))
      (= ${next.warm} (or ${now.warm} ${now.midway}))
      (= ${next.x} (ite ${now.midway} ${now.x} (f ${now.x})))
      (= ${next.y} (ite ${faulty ? `(and ${now.midway} (not ${now.warm}))` : now.midway} (f ${now.y}) ${now.y})))`,
    bad: (now) => `(and (not ${now.midway}) (distinct ${now.x} ${now.y}))`,
  };
}

/** Items go into a queue or out of it, and are counted. No more may have gone out than in, however long it runs. */
const queue = {
  logic: 'QF_LIA',
  state: { put: 'Int', taken: 'Int', length: 'Int' },
  initial: (now) => `(and (= ${now.put} 0) (= ${now.taken} 0) (= ${now.length} 0))`,
  step: (now, next) => `(or
    (and (= ${next.put} (+ ${now.put} 1)) (= ${next.taken} ${now.taken}) (= ${next.length} (+ ${now.length} 1)))
    (and (> ${now.length} 0) (= ${next.put} ${now.put}) (= ${next.taken} (+ ${now.taken} 1)) (= ${next.length} (- ${now.length} 1))))`,
  bad: (now) => `(> (+ ${now.taken} ${now.length}) ${now.put})`,
};

export const systems = { lockstep: registers(false), skipping: registers(true), queue };
