/** A quantity keeps one colour across the site, and lights up as one within an example. */
export type Quantity =
  | 'pv'
  | 'fv'
  | 'pmt'
  | 'rate'
  | 'apy'
  | 'years'
  | 'n'
  | 'm'
  | 'interest'
  | 'inflation'
  | 'real'
  | 'tax'
  | 'taxLater'
  | 'fee'
  | 'plain';

export interface MathSymbol {
  tex: string;
  /** For plain text and for speech. */
  text: string;
  quantity?: Quantity;
}

/** A word that stands in a formula, such as "Simple". */
export function word(text: string, quantity?: Quantity): MathSymbol {
  return { tex: `\\text{${text}}`, text, quantity };
}

/** One symbol for each thing. Lessons write them as TeX macros of the same name: \pv, \rate. */
export const SYMBOLS = {
  pv: { tex: '\\mathit{PV}', text: 'PV', quantity: 'pv' },
  fv: { tex: '\\mathit{FV}', text: 'FV', quantity: 'fv' },
  pmt: { tex: '\\mathit{PMT}', text: 'PMT', quantity: 'pmt' },
  rate: { tex: 'r', text: 'r', quantity: 'rate' },
  apy: { tex: '\\mathit{APY}', text: 'APY', quantity: 'apy' },
  years: { tex: 't', text: 't', quantity: 'years' },
  n: { tex: 'n', text: 'n', quantity: 'n' },
  m: { tex: 'm', text: 'm', quantity: 'm' },
  periodRate: { tex: 'i', text: 'i', quantity: 'rate' },
  count: { tex: 'N', text: 'N', quantity: 'years' },
  interest: { tex: 'I', text: 'I', quantity: 'interest' },
  inflation: { tex: 'f', text: 'f', quantity: 'inflation' },
  realRate: { tex: 'r_{\\text{real}}', text: 'real rate', quantity: 'real' },
  tax: { tex: 'T', text: 'T', quantity: 'tax' },
  taxLater: { tex: 'L', text: 'L', quantity: 'taxLater' },
  fee: { tex: 'c', text: 'c', quantity: 'fee' },
} satisfies Record<string, MathSymbol>;
