import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { repeatsName } from '../../core/models/timeline/cells.ts';
import { inputs } from '../../core/models/timeline/inputs.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { Cell, type RowProps } from './Cell.tsx';
import { cellName } from './editing.ts';

const REPEATS = ['count', 'every', 'grow', 'step'] as const;

/** An amount, its time, and a button that opens how it repeats. `children` end the first line. */
export function FlowCells({ children, ...props }: RowProps & { children: ComponentChildren }): JSX.Element {
  const { state, row, cells } = props;
  const [opened, setOpened] = useState(false);
  const open =
    opened || REPEATS.some((column) => state.drafts.value[cellName('flows', row, column)]?.message);
  const repeats = repeatsName(cells, pageStyle.value);
  return (
    <>
      <Cell {...props} column="amount" />
      <Cell {...props} column="at" />
      <button
        type="button"
        class="button timeline-repeats"
        aria-label={`Row ${row + 1} repeats: ${repeats}`}
        aria-expanded={open}
        onClick={() => setOpened(!open)}
      >
        <span>{repeats}</span>
      </button>
      {children}
      {open && (
        <div class="timeline-series">
          {REPEATS.map((column) => (
            <label key={column}>
              {inputs.flows.columns[column].label}
              <Cell {...props} column={column} />
            </label>
          ))}
          <p>“When” is the time of the first payment. For payments that never end, type “forever”.</p>
        </div>
      )}
    </>
  );
}
