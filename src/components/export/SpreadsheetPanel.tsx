import type { JSX } from 'preact';
import { spreadsheetFormula } from '../../core/export/formula.ts';
import type { PanelProps } from '../example/features.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Downloads } from './Downloads.tsx';
import { spreadsheetOf } from './spreadsheets.ts';
import { needsStylesheet } from '../browser/stylesheet.ts';
import sheet from './export.css?url';

needsStylesheet(sheet);

/** An example as one formula to paste, and as files. */
export function Panel({ state }: PanelProps): JSX.Element {
  const [solution, stale] = [state.solution.value, state.stale.value];
  const formula = spreadsheetFormula(solution, spreadsheetOf(solution.model));
  return (
    <div class="export">
      {formula && (
        <>
          <div class="export-formula">
            <code data-formula translate={false}>
              {formula.text}
            </code>
            <CopyButton label="Copy formula" disabled={stale} text={() => formula.text} />
          </div>
          <p class="export-outcome">
            Pasted into any cell, it gives <b translate={false}>{formula.gives}</b>
            {formula.differs ? `, which is not the answer above. ${formula.differs}` : '.'}{' '}
            <span class="export-notes">{formula.notes.join(' ')}</span>
          </p>
        </>
      )}
      <Downloads solution={solution} disabled={stale} />
    </div>
  );
}
