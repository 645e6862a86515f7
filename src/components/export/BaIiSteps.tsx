import { Fragment, type JSX } from 'preact';
import type { Keystrokes } from '../../core/export/ba-ii.ts';

/** Every key to press on a BA II Plus, with this example's numbers. */
export function BaIiSteps({ steps }: { steps: Keystrokes[] }): JSX.Element {
  return (
    <>
      <p>
        <b>BA II Plus.</b>
      </p>
      <ol class="export-keystrokes">
        {steps.map(({ purpose, presses }, index) => (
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
