import type { Timing } from '../../inputs/usual.ts';
import { roughFutureFactor } from '../../finance/annuity-factor.ts';
import type { Point } from '../../figures/scene.ts';

/** Level deposits, as coordinates. */
export interface Stream {
  amount: number;
  count: number;
  perYear: number;
  timing: Timing;
  years: number;
  /** What one year multiplies money by. */
  growth: number;
}

/** A run of deposits, with the curves below and above its part of the balance. */
export interface Slice {
  first: number;
  last: number;
  start: number;
  floor: Point[];
  ceiling: Point[];
}

const MOST_SLICES = 10;
const SLICE_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];
/** Up to this many deposits, each is drawn as a jump. More would blur into the smooth curve anyway. */
const MOST_JUMPS = 24;
const POINTS = 36;

/** How many deposits share a slice: one, or as many as fall in a round length of time. */
export function sliceSize({ count, perYear }: Stream): number {
  const sizes = [1, ...SLICE_MONTHS.map((months) => (months * perYear) / 12).filter(Number.isInteger)];
  return sizes.find((size) => count <= size * MOST_SLICES) ?? count;
}

/** The balance, cut by when the money went in. The earliest deposits lie at the bottom. */
export function slicesOf(stream: Stream): Slice[] {
  const { amount, count, perYear, timing, years, growth } = stream;
  const dateOf = (deposit: number): number => (deposit - (timing === 'begin' ? 1 : 0)) / perYear;
  const i = Math.expm1(Math.log(growth) / perYear);
  const worth = (deposits: number, time: number): number =>
    deposits && amount * roughFutureFactor(i, deposits) * growth ** (time - dateOf(deposits));

  const size = sliceSize(stream);
  const slices = Math.ceil(count / size);
  const stride = count <= MOST_JUMPS ? 1 : size / Math.ceil(POINTS / slices);
  const moments: { made: number; time: number }[] = [];
  for (let index = 0; index * stride < count; index++) {
    const made = index * stride;
    if (count > MOST_JUMPS) moments.push({ made, time: Math.max(0, dateOf(made)) });
    else moments.push({ made, time: dateOf(made + 1) }, { made: made + 1, time: dateOf(made + 1) });
  }
  moments.push({ made: count, time: years });

  return Array.from({ length: slices }, (_, index) => {
    const [before, last] = [index * size, Math.min(count, (index + 1) * size)];
    const since = moments.filter(({ made }) => made > before - 1e-9);
    const curve = (most: number): Point[] =>
      since.map(({ made, time }) => [time, worth(Math.min(made, most), time)]);
    return { first: before + 1, last, start: dateOf(before + 1), floor: curve(before), ceiling: curve(last) };
  });
}
