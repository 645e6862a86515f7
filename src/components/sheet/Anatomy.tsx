import type { JSX } from 'preact';
import type { Unit } from '../../core/numbers/format.ts';
import type { Token } from '../../core/numbers/grammar/tokens.ts';
import type { Call } from '../../core/sheet/evaluate.ts';
import { signature } from '../../core/sheet/functions.ts';
import { showNumber } from '../../core/sheet/grid.ts';
import { addressesIn } from '../../core/sheet/ranges.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { Coloured, referencesIn } from './Coloured.tsx';
import type { SheetState } from './state.ts';

interface Part {
  name?: string;
  meaning?: string;
  tokens: Token[];
  value: string;
}

const MEANINGS: Record<string, [meaning: string, unit: Unit]> = {
  rate: ['rate for one period', 'percent'],
  nper: ['number of periods', 'number'],
  pmt: ['payment each period', 'money'],
  pv: ['amount today', 'money'],
  fv: ['amount at the end', 'money'],
  type: ['1 if paid at the start', 'number'],
  guess: ['where a search starts', 'percent'],
  npery: ['periods in a year', 'number'],
  per: ['which payment', 'number'],
  start: ['first payment counted', 'number'],
  end: ['last payment counted', 'number'],
  cost: ['price when new', 'money'],
  salvage: ['value at the end', 'money'],
  life: ['number of periods', 'number'],
};

/** A long list shows its ends. Each value has a line of its own, since the values hold commas. */
const inBrief = (texts: string[]): string =>
  (texts.length > 6 ? [...texts.slice(0, 3), `… ${texts.length - 4} more`, texts.at(-1)] : texts).join(
    '\n',
  ) || 'empty';

function argumentsOf({ callee, term: { args = [] }, values, lists }: Call): Part[] {
  const { parameters } = callee;
  return Array.from({ length: Math.max(parameters.length, args.length) }, (_, at) => {
    const [name = 'values', tokens = []] = [parameters[at], args[at]?.tokens];
    if (name === 'values') {
      const first = callee.name === 'NPV' ? 'the first is one period from now' : 'the first is today';
      const amounts = (lists[at]?.numbers ?? []).map((amount) =>
        showNumber(amount, 'money', pageStyle.value),
      );
      return {
        name,
        meaning: parameters[at] ? first : 'then, one a period',
        tokens,
        value: inBrief(amounts),
      };
    }
    const [meaning, unit = 'number'] = MEANINGS[name] ?? [];
    return {
      name,
      meaning: name === 'rate' && parameters.includes('npery') ? 'yearly rate' : meaning,
      tokens,
      value: showNumber(values[name], unit, pageStyle.value),
    };
  });
}

function cellsNamed(state: SheetState, typed: string): Part[] {
  const textOf = (address: string): string | undefined => state.shown.value.get(address)?.text;
  return [...new Map(referencesIn(typed).map((token) => [token.text, token]))].map(([address, token]) => ({
    meaning: textOf(address.replace(/^B/, 'A')) || address,
    tokens: [token],
    value: inBrief(addressesIn(address, state.cells.value).flatMap((each) => textOf(each) || [])),
  }));
}

/** The explained cell taken apart: its function's arguments, or else the cells that it names. */
export function Anatomy({ state }: { state: SheetState }): JSX.Element {
  const address = state.explained.value;
  const typed = state.cells.value.get(address) ?? '';
  const { call, text } = state.shown.value.get(address) ?? {};
  const parts = call ? argumentsOf(call) : cellsNamed(state, typed);
  return (
    <table class="sheet-anatomy">
      <caption>
        {address} uses{' '}
        {call ? <code>{signature(call.callee)}</code> : parts.length > 0 ? 'these cells' : 'no other cell'}
      </caption>
      <colgroup>
        <col />
        <col />
        <col />
      </colgroup>
      <thead class="visually-hidden">
        <tr>
          <th scope="col">Part</th>
          <th scope="col">As written</th>
          <th scope="col">Value</th>
        </tr>
      </thead>
      <tbody>
        {parts.map(({ name, meaning, tokens, value }, at) => (
          <tr key={at}>
            <th scope="row">
              {name && <code>{name}</code>} {name ? <small>{meaning}</small> : meaning}
            </th>
            <td>
              {tokens.length > 0 ? (
                <code>
                  <Coloured state={state} typed={typed} from={tokens[0]?.start} to={tokens.at(-1)?.end} />
                </code>
              ) : (
                <small>left out</small>
              )}
            </td>
            <td>{value}</td>
          </tr>
        ))}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row">{address} shows</th>
          <td colSpan={2}>{text}</td>
        </tr>
      </tfoot>
    </table>
  );
}
