import type { Slip } from '../../diagnosis/slip.ts';
import { ONE } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';

/** Many books go by way of the real rate, which is not among the steps to the answer. */
const roundedRealRates: Slip[] = [1, 2, 3, 4].map((places) => ({
  id: 'rounded-early',
  subtle: true,
  work({ solveWith, wrong, solution }) {
    const rate = solution.results.realRate?.toFixed(places) ?? '0';
    return [wrong(solveWith({ rate, n: '1', inflation: '0' })?.answer, 'inflation')];
  },
  explain: ({ solution: { results, style } }) =>
    `That grows the money at the real rate, which is sound, but with that rate rounded to ${formatValue(results.realRate ?? ONE, 'percent', style, places)}. Keep all its digits.`,
}));

export const slips: Slip[] = roundedRealRates;
