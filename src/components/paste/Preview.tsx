import type { JSX } from 'preact';
import { amount, term } from '../../core/inputs/amounts.ts';
import type { PastedAmounts } from '../../core/inputs/paste/amounts.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { pageStyle } from '../number-style/page-style.ts';

const FIRST_SHOWN = 4;
const [money, length] = [amount({ label: 'Amount', sample: '0' }), term({ label: 'When', sample: '0' })];

const signed = (text: string, show: (size: string) => string): string =>
  text.startsWith('-') ? `−${show(text.slice(1))}` : show(text);

/** The first few rows and the last, as they were read. */
export function Preview({ rows }: Pick<PastedAmounts, 'rows'>): JSX.Element {
  const style = pageStyle.value;
  const shown =
    rows.length > FIRST_SHOWN + 2 ? [...rows.slice(0, FIRST_SHOWN), undefined, rows.at(-1)] : rows;
  const when = (at: string): string =>
    /^0\D?$/.test(at) ? 'now' : /\d-/.test(at) ? at : signed(at, (size) => length.show(size, style));
  return (
    <ol class="paste-preview" aria-label="The amounts as read" {...UNTRANSLATED}>
      {shown.map((row, index) => (
        <li key={index}>
          <span>{row ? when(row.at) : '…'}</span>{' '}
          <b>{row && signed(row.amount, (size) => (size.endsWith('x') ? size : money.show(size, style)))}</b>
        </li>
      ))}
    </ol>
  );
}
