import { SYMBOLS } from '../../expression/symbols.ts';
import { fromWorking } from '../../export/from-working.ts';
import { taxOnGain, wholeYears } from '../../export/tax.ts';
import type { Form } from '../../export/terms.ts';
import { WHOLE_YEARS } from '../../finance/tax.ts';

export const form: Form = (terms) =>
  void fromWorking(terms, {
    general: { years: '2.5' },
    known(node) {
      if (node.kind !== 'named') return undefined;
      if (node.symbol === SYMBOLS.tax) return taxOnGain(terms);
      return node.symbol === WHOLE_YEARS ? wholeYears(terms) : undefined;
    },
  });
