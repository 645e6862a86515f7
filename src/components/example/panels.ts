import type { ComponentType } from 'preact';
import { questionOf } from '../../core/export/questions.ts';
import type { Solution } from '../../core/working/solution.ts';
import { type Lazy, lazy } from '../page/lazy.ts';
import type { ExampleState } from './state.ts';

export interface PanelProps {
  state: ExampleState;
  /** The example's id, for making other ids from. */
  id: string;
  title: string;
}

/** Something that opens under the card. Its code is fetched on the first click. */
export interface Panel {
  label: string;
  /** Keep this light: it runs on every move, and whatever it imports is in every page. */
  offered?(solution: Solution): boolean;
  code: Lazy<{ Panel: ComponentType<PanelProps> }>;
}

/** After the tables, in this order. One entry each: `{ label, code: lazy(() => import('…')) }`. */
export const PANELS: Panel[] = [
  {
    label: 'In a spreadsheet',
    offered: ({ tables }) => tables.length > 0,
    code: lazy(() => import('../export/SpreadsheetPanel.tsx')),
  },
  {
    label: 'On a calculator',
    offered: (solution) => questionOf(solution) !== undefined,
    code: lazy(() => import('../export/CalculatorPanel.tsx')),
  },
  { label: 'I got a different answer', code: lazy(() => import('../practice/DifferentAnswer.tsx')) },
];
