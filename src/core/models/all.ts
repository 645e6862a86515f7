// One line a model. The calculator pages and the library follow from this list.
export { accounts } from './accounts.ts';
export { annuity } from './annuity.ts';
export { annuityPv } from './annuity-pv.ts';
export { apr } from './apr.ts';
export { apy } from './apy.ts';
export { continuous } from './continuous.ts';
export { fees } from './fees.ts';
export { frequency } from './frequency.ts';
export { futureValue } from './future-value.ts';
export { inflation } from './inflation.ts';
export { presentValue } from './present-value.ts';
export { savingsGoal } from './savings-goal.ts';
export { simpleInterest } from './simple-interest.ts';
export { simpleVsCompound } from './simple-vs-compound.ts';
export { taxDrag } from './tax-drag.ts';
