import { minus } from '../../export/cell-formula.ts';
import { balanceAfter, span } from '../../export/periods.ts';
import type { Form } from '../../export/terms.ts';

export const form: Form = (terms) => {
  const { of, result, working } = terms;
  const gross = result('gross', balanceAfter(terms, span(terms)));
  const netRate = working('Rate after the fee', minus(of('rate'), of('fee')), 'percent');
  result('cost', minus(gross, result('net', balanceAfter(terms, span(terms, netRate)))));
};
