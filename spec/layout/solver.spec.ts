import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Constraints } from '../../src/layout/solver/constraints.js';
import { Work } from '../../src/layout/work.js';

const VARIABLES = 4;
const variable = fc.nat(VARIABLES - 1);
const wish = fc.record({ a: variable, b: variable, gap: fc.nat(2), weight: fc.nat(5), isHard: fc.boolean() });

it('finds the optimum that trying all positions finds', () => {
  fc.assert(
    fc.property(
      fc.array(wish, { maxLength: 9 }),
      fc.array(fc.nat(9), { minLength: VARIABLES, maxLength: VARIABLES }),
      (all, starts) => {
        const wishes = all.filter(({ a, b, isHard }) => (isHard ? a < b : a !== b));
        const constraints = new Constraints();
        for (const start of starts) constraints.variable(start);
        for (const { a, b, gap, weight, isHard } of wishes) {
          if (isHard) constraints.separate(a, b, gap);
          if (isHard) constraints.shorten(a, b, weight);
          else constraints.pull(a, b, gap, weight);
        }
        const costOf = (at: ArrayLike<number>) =>
          wishes.reduce(
            (sum, { a, b, gap, weight, isHard }) =>
              sum + (isHard && at[b] - at[a] < gap ? Infinity : weight * Math.abs(at[b] - at[a] - gap)),
            0,
          );
        let least = Infinity;
        for (let code = 0; code < 7 ** VARIABLES; code++)
          least = Math.min(least, costOf(starts.map((_, i) => Math.floor(code / 7 ** i) % 7)));
        expect(costOf(constraints.solve(new Work(1)))).toBe(least);
      },
    ),
    { seed: 1, numRuns: 150 },
  );
});
