import { SYMBOLS } from '../expression/symbols.ts';
import type { Named } from '../expression/tree.ts';
import { amount, growthRate, share, term } from './amounts.ts';
import { choice } from './choice.ts';
import type { Input, InputOptions } from './input.ts';

export { compounding, paymentFrequency } from './frequencies.ts';

type Overrides = Partial<InputOptions>;

export type Timing = 'end' | 'begin';

export const startingAmount = (options?: Overrides): Input<Named> =>
  amount({ label: 'Starting amount', sample: '10000', symbol: SYMBOLS.pv, ...options });

export const goal = (options?: Overrides): Input<Named> =>
  amount({ label: 'Goal', sample: '100000', symbol: SYMBOLS.fv, range: [60_000, 500_000, 1000], ...options });

export const deposit = (options?: Overrides): Input<Named> =>
  amount({ label: 'Each deposit', sample: '200', symbol: SYMBOLS.pmt, range: [0, 1000, 10], ...options });

export const yearlyRate = (options?: Overrides): Input<Named> =>
  growthRate({ label: 'Yearly rate', sample: '8', symbol: SYMBOLS.rate, ...options });

export const inflationRate = (options?: Overrides): Input<Named> =>
  growthRate({ label: 'Inflation', sample: '3', symbol: SYMBOLS.inflation, range: [0, 15, 0.1], ...options });

export const taxRate = (options?: Overrides): Input<Named> =>
  share({ label: 'Tax rate', sample: '24', symbol: SYMBOLS.tax, ...options });

export const time = (options?: Overrides): Input<Named> =>
  term({ label: 'Time', sample: '10', symbol: SYMBOLS.years, ...options });

export const paymentTiming = (): Input<Timing> =>
  choice<Timing>(
    { label: 'When in the period', sample: 'end', fallback: 'end' },
    { end: ['at the end'], begin: ['at the start', 'start', 'beginning', 'bgn'] },
  );
