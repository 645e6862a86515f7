import { useComputed } from '@preact/signals';
import { useState } from 'preact/hooks';
import type { Editor } from './features.ts';
import type { ExampleState } from './state.ts';
import type { Tabbing, TabName } from './Tabs.tsx';

/** The titles of the tables that may be shown. A move that changes none redraws nothing. */
export function useTableTitles({ view, solution }: ExampleState): string[] {
  const joined = useComputed(() =>
    view.hides('table') ? '' : solution.value.tables.map(({ title }) => title).join('\n'),
  );
  return joined.value.split('\n').filter(Boolean);
}

export function useTabs(state: ExampleState, id: string, active: boolean, editor?: Editor): Tabbing {
  const [wanted, show] = useState<TabName>('steps');
  const labels = {
    steps: 'Steps',
    rows: editor?.label,
    // An editor's picture stands above the steps.
    chart: editor || state.view.hides('chart') ? undefined : 'Chart',
    table: useTableTitles(state).length > 0 ? 'Table' : undefined,
  };
  return { id, labels, active, show, shown: labels[wanted] ? wanted : 'steps' };
}
