import { Fragment, type JSX } from 'preact';
import type { Keystrokes } from '../../core/export/ba-ii.ts';

const isNumber = (press: string): boolean => /^\d[\d.]*$/.test(press);

/** A number, a sign or a prefix stays with the key after it, so that no line ends on half an action. */
function inGroups(presses: string[]): string[][] {
  const groups: string[][] = [[]];
  for (const press of presses) {
    groups.at(-1)?.push(press);
    if (!isNumber(press) && !['2ND', 'CPT', '+/−'].includes(press)) groups.push([]);
  }
  return groups.filter((group) => group.length > 0);
}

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
              {inGroups(presses).map((group, at) => (
                <Fragment key={at}>
                  <span class="export-presses">
                    {group.map((press) => (
                      <Fragment key={press}>{isNumber(press) ? press : <kbd>{press}</kbd>} </Fragment>
                    ))}
                  </span>{' '}
                </Fragment>
              ))}
            </span>
          </li>
        ))}
      </ol>
    </>
  );
}
