import type { NumberStyle } from '../../numbers/style.ts';
import type { Account } from './account.ts';
import { type Cell, LOOSE_DASH } from './cell.ts';
import type { Measure } from './split.ts';

/** In prose, a dash before every value ("2020 - 20%") is punctuation. In a cell of its own it is a minus sign. */
export function withDashesRead(cells: Cell[], pasted: string, account: Account): Cell[] {
  const dashed = cells.filter(({ text }) => LOOSE_DASH.test(text));
  if (dashed.length === 0) return cells;
  const isListed = cells[0]?.line !== cells.at(-1)?.line || /^\s*(\d{4}|\p{L}+ \d)/u.test(pasted);
  const isProse = isListed && !/[\t;|]|, ?-/.test(pasted);
  const usual = Number(dashed.length === cells.length && isProse);
  const offer = { name: 'dashes', label: 'Dashes', options: ['are minus signs', 'are not minus signs'] };
  const doubt = `The dash in “${dashed[0]?.text}” was ${usual ? 'not ' : ''}read as a minus sign.`;
  if (!account.choose(offer, usual, doubt)) return cells;
  return cells.map((cell) => ({ ...cell, text: cell.text.replace(LOOSE_DASH, '') }));
}

/** The marks that a column's own numbers show. Beside 2.500,50, a 1.000 is a thousand in any style. */
export function styleOf(cells: Cell[], style: NumberStyle, measure: Measure, account: Account): NumberStyle {
  const shows = (mark: string, other: string): boolean => {
    const plainly = new RegExp(`\\d[${mark}](\\d\\d?|\\d{4,})\\D*$|[${other}]\\d{3}[.,]\\d`);
    return cells.some(({ text }) => plainly.test(text));
  };
  const marked = (decimalMark: string): NumberStyle => ({
    ...style,
    decimalMark,
    groupMark: decimalMark === '.' ? ',' : '.',
    moneyMarks: undefined,
  });
  const [point, comma] = [shows('.', ','), shows(',', '.')];
  if (point !== comma) return marked(point ? '.' : ',');
  const { groupMark } = style.moneyMarks ?? style;
  const [unclear, mark] =
    cells.map(({ text }) => /^\D*[1-9]\d{0,2}([.,])\d{3}\P{L}*$/u.exec(text)).find(Boolean) ?? [];
  if (point || !mark || mark === groupMark || measure !== 'money' || style.cents > 2) return style;
  const offer = { name: 'decimals', label: `“${mark}”`, options: ['groups thousands', 'marks decimals'] };
  const isDecimal = account.choose(offer, 0, `“${unclear}” was read as thousands.`) > 0;
  return marked(isDecimal === (mark === '.') ? '.' : ',');
}
