import { BLANK, type Question } from './question.ts';

const example = (name: string, given: Partial<Question>): { name: string; question: Question } => ({
  name,
  question: { ...BLANK, ...given },
});

/** The first is shown when the page opens. */
export const EXAMPLES = [
  example('Socrates', {
    f: `forall x. (greek(x) -> human(x))
forall x. (human(x) -> mortal(x))
greek(socrates) & wise(socrates)`,
    g: `(forall x. (mortal(x) -> frail(x)))
  -> exists x. (wise(x) & frail(x))`,
  }),
  example('Lifting', {
    f: `# f is only here, and a and g only in G.
# Their terms become variables.
forall x. (p(x, f(x)) | q(x))`,
    g: '(exists y. p(g(a), y)) | q(g(a))',
  }),
  example('Equality', {
    f: 'a = b & f(b) = c & p(c)',
    g: 'f(a) = d -> p(d)',
  }),
  example('Arithmetic', {
    f: 'declare x, y, a: real\nx <= a & 2 * a + 1 <= y',
    g: 'declare b: real\n~(y <= b & b <= 2 * x)',
  }),
  example('Array loop', {
    f: `# One round of a loop that fills an array.
declare a, b: array(int, int), n, m: int
forall i: int. (0 <= i & i < n -> a[i] = 0)
b = a[n := 0] & m = n + 1`,
    g: `declare k: int
0 <= k & k < m -> b[k] = 0`,
  }),
  example('Countermodel', {
    f: 'forall x. exists y. loves(x, y)',
    g: 'exists y. forall x. loves(x, y)',
  }),
  example('Horn', {
    task: 'horn',
    f: `forall x. (paid(x) & packed(x) -> ready(x))
forall x. (ready(x) -> sent(x) & billed(x))`,
    g: `# G need not be Horn.
forall x. (packed(x) & (paid(x) | held(x))
  -> held(x) | (sent(x) & billed(x)))`,
  }),
  example('Access', {
    task: 'access',
    f: `forall x. (staff(x) -> exists y. desk(x, y))
forall x y. (desk(x, y) -> phone(y, x))`,
    g: `forall x. (staff(x) & senior(x)
  -> exists y. phone(y, x))`,
  }),
  example('Conversions', {
    task: 'access',
    prover: 'connection',
    f: `# The example of the paper's section 12.
# Press Convert above the tableau.
forall x. (r(x) -> exists y. s(x, y))`,
    g: 'forall x. (r(x) -> exists y. s(x, y))',
  }),
  example('Prolog proof', {
    f: 'p(c) & forall x. (p(x) -> q(x))',
    g: 'exists x. q(x)',
    proof: `[tab(p(c), a,
  [tab(~p(c), a, [closed(~p(c), a, a)]),
   tab(q(c), a,
    [tab(~q(c), b, [closed(~q(c), b, a)])])])]`,
  }),
  example('Definition', {
    task: 'define',
    f: `forall x y. (parent(x, y)
  <-> mother(x, y) | father(x, y))
forall x y. (mother(x, y) -> female(x))
forall x y. (father(x, y) -> ~female(x))`,
    target: 'mother',
    using: 'parent, female',
  }),
  example('Numeric view', {
    task: 'define',
    f: `declare order(int, real)
declare invoice(int, real, real)
forall i: int, net tax: real.
  (invoice(i, net, tax)
  <-> order(i, net + tax) & tax = net / 5)
forall i: int. (large(i) <-> exists total: real.
  (order(i, total) & total > 120))`,
    target: 'large',
    using: 'invoice',
  }),
  example('Projection', {
    task: 'project',
    f: `forall x. (greek(x) -> human(x))
forall x. (human(x) -> mortal(x))
greek(socrates)`,
    keep: 'greek, mortal',
  }),
  example('SMT-LIB script', {
    task: 'smt',
    f: `(set-logic QF_LIA)
(declare-const x Int) (declare-const y Int)
(declare-const z Int)
(assert (! (= y (* 2 x)) :named even))
(assert (! (= y (+ (* 2 z) 1)) :named odd))
(check-sat)
(get-interpolants even odd)`,
  }),
  example('Query plan', {
    task: 'plan',
    f: `relation shop(shop, city)
relation stock(shop, isbn, price)

% Stock can be listed for one shop at a time.
access shops: shop()
access stock_list: stock(shop)

constraint stock(Shop, _, _) -> shop(Shop, _)

query prices(Isbn, Price) :=
  stock(Shop, Isbn, Price)`,
  }),
];
