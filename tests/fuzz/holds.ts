import * as fc from 'fast-check';

const MINUTE = 60_000;
/** In milliseconds: far beyond the slowest honest case, even on a busy machine. */
const HANG = 2000;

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

/** Seeded and quick in `npm test`. In `npm run fuzz`, it has fresh seeds and a minute, and watches for hangs. */
export function holds(cases, check) {
  if (import.meta.env.MODE === 'fuzz') return forAMinute(cases, check);
  return fc.assert(fc.property(cases, (value) => void check(value)));
}
