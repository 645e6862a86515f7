import { Decimal } from '../numbers/decimal.ts';
import { type NumberStyle, numberStyle } from '../numbers/style.ts';
import { attempt, refuse } from '../refusal.ts';
import { growthRate } from './amounts.ts';
import type { Input, InputOptions } from './input.ts';
import type { Noting } from './note.ts';
import { type Account, type Choices, openAccount, type PasteNote, told } from './paste/account.ts';
import { pastedReturns } from './paste/returns.ts';

const MOST_RETURNS = 200;
const LONGEST_PASTE = 20_000;

const oneReturn = growthRate({ label: 'A year’s return', sample: '8' });

/** With a column around it, "10,20" is plainly 10.2. Alone it could be two years. */
function refuseLonePair(text: string, style: NumberStyle): void {
  const [, whole, rest] = /^(-?\d+),(\d+)$/.exec(text) ?? [];
  if (whole && style.decimalMark !== ',')
    refuse(`“${text}” could be one return or two. Type ${whole}.${rest} or ${whole}, ${rest}.`);
}

const show = (text: string, style: NumberStyle): string =>
  text
    .split('_')
    .map((digits) => digits.replace('-', '−').replace('.', style.decimalMark) + style.percentSuffix)
    .join(style.decimalMark === ',' ? '; ' : ', ');

/** Yearly returns in percent, as pasted from a spreadsheet. In a link they read "12_-8.5_20". */
export function yearlyReturns(options: InputOptions): Input<Decimal[]> & Noting {
  const limit = `“${options.label}” takes from 1 to ${MOST_RETURNS} returns`;

  function read(typed: string, style: NumberStyle, account: Account): { text: string; summary: string } {
    if (typed.length > LONGEST_PASTE) refuse(`That is too long: ${limit}.`);
    refuseLonePair(typed.trim(), style);
    const list = pastedReturns(typed, style, account);
    if (list.length === 0)
      refuse(`No returns were found. Type or paste them in percent, such as 12; -8; 20.`);
    if (list.length > MOST_RETURNS) refuse(`${limit}, and this has ${list.length}.`);
    const digits = list.map(({ percent, place }) => {
      const reading = attempt(() => oneReturn.read(percent.toFixed(), numberStyle()));
      return reading.ok ? reading.value : refuse(`${place}: ${reading.message}`);
    });
    const named = (at: number): string =>
      show(digits.at(at) ?? '', style) + (list.at(at)?.when ? ` (${list.at(at)?.when})` : '');
    const summary =
      list.length > 1
        ? `Read ${list.length} returns: first ${named(0)}, last ${named(-1)}.`
        : `Read one return: ${named(0)}.`;
    return { text: digits.join('_'), summary };
  }

  function noteOn(pasted: string, style: NumberStyle, choices: Choices): { typed: string; note: PasteNote } {
    const account = openAccount(choices);
    const outcome = attempt(() => read(pasted, style, account));
    const isChosen = Object.keys(choices).length > 0;
    const note: PasteNote = {
      // The field shows the refusal of the paste as it stands, but knows nothing of a choice.
      text: told(outcome.ok ? outcome.value.summary : isChosen ? outcome.message : '', account),
      switches: account.switches,
      doubts: account.doubts,
      choose: (name, option) => noteOn(pasted, style, { ...choices, [name]: option }),
    };
    return { typed: outcome.ok ? show(outcome.value.text, style) : pasted, note };
  }

  return {
    ...options,
    kind: 'list',
    limits: oneReturn.limits,
    signed: true,
    read: (typed, style) => read(typed, style, openAccount()).text,
    note(typed, style) {
      const { note } = noteOn(typed, style, {});
      // A list that is typed on one line needs no account of itself.
      const isTable = /[\t\n\r]/.test(typed.trim()) && (note.text || note.switches.length > 0);
      return isTable || note.doubts.length > 0 ? note : undefined;
    },
    show,
    value: (text) => text.split('_').map((digits) => new Decimal(`${digits}e-2`)),
  };
}
