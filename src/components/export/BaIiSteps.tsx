import { Fragment, type JSX } from 'preact';
import { baIiKeystrokes } from '../../core/export/ba-ii.ts';
import type { CalculatorKeys } from '../../core/export/keystrokes.ts';

/** Every key to press on a BA II Plus, with this example's numbers. */
export function BaIiSteps({ keys }: { keys: CalculatorKeys }): JSX.Element {
  return (
    <>
      <p>
        <b>BA II Plus.</b>
      </p>
      <ol class="export-keystrokes">
        {baIiKeystrokes(keys).map(({ purpose, presses }, index) => (
          <li key={index}>
            {purpose}{' '}
            <span translate={false}>
              {presses.map((press, at) => (
                <Fragment key={at}>{/^\d[\d.]*$/.test(press) ? press : <kbd>{press}</kbd>} </Fragment>
              ))}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}
