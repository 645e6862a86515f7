import * as fc from 'fast-check';
import { expect } from 'vitest';

const MINUTE = 60_000;
/** In milliseconds: far beyond the slowest honest case, even on a busy machine. */
const HANG = 2000;
const LEAST_SHARE = 0.05;

async function forAMinute(cases, check) {
  let [count, slowest] = [0, 0];
  const timed = fc.property(cases, (value) => {
    const start = performance.now();
    check(value);
    count++;
    slowest = Math.max(slowest, performance.now() - start);
    return performance.now() - start < HANG;
  });
  for (const end = Date.now() + MINUTE; Date.now() < end;) await fc.assert(timed, { seed: Date.now() });
  console.log(`${count} cases; the slowest took ${slowest.toFixed(0)} ms.`);
}

/**
 * Seeded and quick in `npm test`. In `npm run fuzz`, it has fresh seeds and a minute, and watches for hangs.
 * `check` returns whether the product accepted the case: one that refused everything would pass any property.
 */
export async function holds(cases, check) {
  let [tried, accepted] = [0, 0];
  const counted = (value) => {
    tried++;
    if (check(value) === true) accepted++;
  };
  if (import.meta.env.MODE === 'fuzz') await forAMinute(cases, counted);
  else await fc.assert(fc.property(cases, counted));
  expect(accepted / tried, 'the share of cases that were accepted').toBeGreaterThan(LEAST_SHARE);
}
