/** A spreadsheet formula without its "=", and how tightly it holds together, which decides its brackets. */
export interface CellFormula {
  text: string;
  binding: number;
}

const [SUM, PRODUCT, POWER, WHOLE] = [1, 2, 3, 4];

/** A number or an address. A spreadsheet reads -2^2 as 4, so a minus sign never stands bare beside a power. */
export const atom = (text: string): CellFormula => ({
  text,
  binding: text.startsWith('-') ? PRODUCT : WHOLE,
});

export const NOUGHT = atom('0');
export const UNITY = atom('1');

const atLeast = (least: number, { text, binding }: CellFormula): string =>
  binding < least ? `(${text})` : text;

export const isNought = ({ text }: CellFormula): boolean => text === '0';
export const isUnity = ({ text }: CellFormula): boolean => text === '1';

export const negated = (a: CellFormula): CellFormula =>
  isNought(a) ? a : { text: `-${atLeast(WHOLE, a)}`, binding: PRODUCT };

export const plus = (a: CellFormula, b: CellFormula): CellFormula =>
  isNought(b) ? a : { text: a.text + (b.text.startsWith('-') ? '' : '+') + b.text, binding: SUM };

export const minus = (a: CellFormula, b: CellFormula): CellFormula =>
  isNought(b)
    ? a
    : { text: `${a.text}-${atLeast(b.text.startsWith('-') ? WHOLE : PRODUCT, b)}`, binding: SUM };

export const times = (a: CellFormula, b: CellFormula): CellFormula =>
  isUnity(a) ? b : isUnity(b) ? a : { text: `${atLeast(PRODUCT, a)}*${atLeast(POWER, b)}`, binding: PRODUCT };

export const over = (a: CellFormula, b: CellFormula): CellFormula =>
  isUnity(b) ? a : { text: `${atLeast(PRODUCT, a)}/${atLeast(POWER, b)}`, binding: PRODUCT };

export const raised = (a: CellFormula, b: CellFormula): CellFormula =>
  isUnity(b) ? a : { text: `${atLeast(WHOLE, a)}^${atLeast(WHOLE, b)}`, binding: POWER };

export const compared = (a: CellFormula, sign: '<' | '>' | '=' | '>=', b: CellFormula): CellFormula => ({
  text: a.text + sign + b.text,
  binding: 0,
});

export const call = (name: string, ...args: CellFormula[]): CellFormula =>
  atom(`${name}(${args.map(({ text }) => text).join(',')})`);

/** A time-value function, without the zeros at its end that a spreadsheet assumes. */
export function timeValueCall(name: string, ...args: CellFormula[]): CellFormula {
  const last = args.findLastIndex((arg, at) => !isNought(arg) || at < 3);
  return call(name, ...args.slice(0, last + 1));
}

export const roundedTo = (a: CellFormula, places: number): CellFormula =>
  call('ROUND', a, atom(String(places)));
