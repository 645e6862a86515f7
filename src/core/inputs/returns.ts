import { Decimal } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt, refuse } from '../refusal.ts';
import { growthRate } from './amounts.ts';
import type { Input, InputOptions } from './input.ts';
import { pastedCells } from './pasted.ts';

const MOST_RETURNS = 200;
const LONGEST_PASTE = 20_000;

const oneReturn = growthRate({ label: 'A year’s return', sample: '8' });

/** With a column around it, "10,20" is plainly 10.2. Alone it could be two years. */
function refuseLonePair(text: string, style: NumberStyle): void {
  const [, whole, rest] = /^(-?\d+),(\d+)$/.exec(text) ?? [];
  if (whole && style.decimalMark !== ',')
    refuse(`“${text}” could be one return or two. Type ${whole}.${rest} or ${whole}, ${rest}.`);
}

/** Yearly returns in percent, as pasted from a spreadsheet. In a link they read "12_-8.5_20". */
export function yearlyReturns(options: InputOptions): Input<Decimal[]> {
  return {
    ...options,
    kind: 'list',
    limits: oneReturn.limits,
    signed: true,
    read(typed, style) {
      const limit = `“${options.label}” takes from 1 to ${MOST_RETURNS} returns`;
      if (typed.length > LONGEST_PASTE) refuse(`That is too long: ${limit}.`);
      const cells = pastedCells(typed, style);
      if (cells.length === 0)
        refuse(`No returns were found. Type or paste them in percent, such as 12; -8; 20.`);
      if (cells.length > MOST_RETURNS) refuse(`${limit}, and this has ${cells.length}.`);
      if (cells.length === 1) refuseLonePair(typed.trim(), style);
      const digits = cells.map(({ text, place }) => {
        const reading = attempt(() => oneReturn.read(text, style));
        return reading.ok ? reading.value : refuse(`${place}: ${reading.message}`);
      });
      return digits.join('_');
    },
    show: (text, style) =>
      text
        .split('_')
        .map((digits) => digits.replace('-', '−').replace('.', style.decimalMark) + style.percentSuffix)
        .join(style.decimalMark === ',' ? '; ' : ', '),
    value: (text) => text.split('_').map((digits) => new Decimal(`${digits}e-2`)),
  };
}
