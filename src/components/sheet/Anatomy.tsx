import type { JSX } from 'preact';
import type { Unit } from '../../core/numbers/format.ts';
import { signature } from '../../core/sheet/functions.ts';
import { showNumber } from '../../core/sheet/grid.ts';
import { pageStyle } from '../page/style.ts';
import { Coloured } from './Coloured.tsx';
import type { SheetState } from './state.ts';

const MEANINGS: Record<string, [meaning: string, unit: Unit]> = {
  rate: ['rate for one period', 'percent'],
  nper: ['number of periods', 'number'],
  pmt: ['payment each period', 'money'],
  pv: ['amount today', 'money'],
  fv: ['amount at the end', 'money'],
  type: ['0: paid at the end; 1: at the start', 'number'],
  guess: ['where the search starts', 'percent'],
  npery: ['periods in a year', 'number'],
};

/** The explained cell's function, taken apart: what each argument is, how it is written, and its value. */
export function Anatomy({ state }: { state: SheetState }): JSX.Element {
  const address = state.explained.value;
  const typed = state.cells.value.get(address) ?? '';
  const { call, text } = state.shown.value.get(address) ?? {};
  if (!call)
    return (
      <p class="sheet-waiting">
        Select a cell that uses FV, PV, PMT, NPER or RATE to see its arguments taken apart.
      </p>
    );

  const { callee, args, values } = call;
  return (
    <table class="sheet-anatomy">
      <caption>
        {address} uses <code>{signature(callee)}</code>
      </caption>
      <thead class="visually-hidden">
        <tr>
          <th scope="col">Argument</th>
          <th scope="col">As written</th>
          <th scope="col">Value</th>
        </tr>
      </thead>
      <tbody>
        {callee.parameters.map((name, at) => {
          const [meaning, unit = 'number'] = MEANINGS[name] ?? [];
          const tokens = args[at]?.tokens ?? [];
          return (
            <tr key={name}>
              <th scope="row">
                <code>{name}</code>{' '}
                <small>
                  {name === 'rate' && callee.parameters.includes('npery') ? 'yearly rate' : meaning}
                </small>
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
              <td>{showNumber(values[name], unit, pageStyle.value)}</td>
            </tr>
          );
        })}
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colSpan={2}>
            {address} shows
          </th>
          <td>{text}</td>
        </tr>
      </tfoot>
    </table>
  );
}
