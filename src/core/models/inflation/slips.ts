import type { Slip } from '../../diagnosis/slip.ts';
import { ONE } from '../../numbers/decimal.ts';
import { formatValue } from '../../numbers/format.ts';

/** Many books go by way of the real rate, which is not among the steps to the answer. */
const roundedRealRates: Slip[] = [1, 2, 3, 4].map((places) => ({
  id: 'rounded-early',
  subtle: true,
  work({ solveWith, wrong, solution }) {
    const rate = solution.results.realRate?.toFixed(places) ?? '0';
    return [wrong(solveWith({ rate, n: '1', inflation: '0' }), 'inflation')];
  },
  explain: ({ solution: { results, style } }) =>
    `You used the real rate, which is a good method, but rounded it to ${formatValue(results.realRate ?? ONE, 'percent', style, places)}. Keep all its digits.`,
}));

export const slips: Slip[] = roundedRealRates;
