import { call } from './cell-formula.ts';
import { fromWorking } from './from-working.ts';
import { CONTINUOUS, type Form } from './terms.ts';

/** EFFECT and NOMINAL refuse a rate of zero or less and have no continuous form, so then the working stands in. */
export const rateConversion =
  (name: 'EFFECT' | 'NOMINAL', rate: string): Form =>
  (terms) => {
    const { of, live, result, solution } = terms;
    if (live || of('n') === CONTINUOUS || Number(solution.texts[rate]) <= 0) fromWorking(terms);
    else result(solution.asked.name, call(name, of(rate), of('n')));
  };
