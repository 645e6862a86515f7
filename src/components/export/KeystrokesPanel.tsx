import type { JSX } from 'preact';
import { baIiKeystrokes } from '../../core/export/ba-ii.ts';
import { calculatorKeys, type Key } from '../../core/export/keystrokes.ts';
import type { Quantity } from '../../core/expression/symbols.ts';
import type { PanelProps } from '../example/features.ts';
import { BaIiSteps } from './BaIiSteps.tsx';
import { needsStylesheet } from '../browser/stylesheet.ts';
import sheet from './export.css?url';

needsStylesheet(sheet);

const KEYS: [Key, Quantity, meaning: string][] = [
  ['N', 'years', 'periods'],
  ['I%', 'rate', 'yearly rate'],
  ['PV', 'pv', 'today'],
  ['PMT', 'pmt', 'each period'],
  ['FV', 'fv', 'at the end'],
  ['P/Y', 'm', 'periods a year'],
  ['C/Y', 'n', 'compoundings a year'],
];

/** An example as the entries of an exam calculator's time-value solver. */
export function Panel({ state }: PanelProps): JSX.Element {
  const keys = calculatorKeys(state.solution.value);
  if (!keys)
    return (
      <p>
        A calculator’s solver gives an error for these numbers: there is nothing to solve, or they are beyond
        its range.
      </p>
    );
  const { entries, unknown, begin, reading, differs, notes } = keys;
  const shown = (key: Key): string => entries[key].replace('-', '−');
  return (
    <div class="export export-keys">
      <table>
        <caption class="visually-hidden">Calculator entries</caption>
        <tbody>
          {KEYS.map(([key, quantity, meaning]) => (
            <tr key={key} data-key={key} data-unknown={key === unknown || undefined}>
              <th scope="row" data-quantity={quantity}>
                {key}
              </th>
              <td translate={false}>{shown(key)}</td>
              <td>{key === unknown ? 'solve for this' : meaning}</td>
            </tr>
          ))}
          <tr>
            <th scope="row">Mode</th>
            <td>{begin ? 'BEGIN' : 'END'}</td>
            <td>when you pay</td>
          </tr>
        </tbody>
      </table>
      <div>
        <p class="export-outcome">
          The calculator shows {unknown} = <b translate={false}>{shown(unknown)}</b>. {reading}{' '}
          {differs && `That does not give the answer above. ${differs}`}
        </p>
        <p>
          <b>TI-84.</b> Press <kbd>APPS</kbd>, then choose Finance and TVM Solver. Fill in the other lines,
          move to {unknown}, and press <kbd>ALPHA</kbd> <kbd>ENTER</kbd>. For a minus, use <kbd>(−)</kbd>.
        </p>
        <BaIiSteps steps={baIiKeystrokes(keys)} />
        <p class="export-notes">{['Money that you pay out is negative.', ...notes].join(' ')}</p>
      </div>
    </div>
  );
}
