import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { DataTable } from './DataTable.tsx';
import type { ExampleState } from './state.ts';
import { useTableTitles } from './use-tabs.ts';

/** A phone's Table tab: one table, and a button for each where there are several. */
export function Tables({ state }: { state: ExampleState }): JSX.Element {
  const titles = useTableTitles(state);
  const [wanted, setWanted] = useState('');
  const shown = Math.max(0, titles.indexOf(wanted));
  return (
    <>
      {titles.length > 1 &&
        titles.map((title, index) => (
          <button
            key={title}
            type="button"
            class="button quiet"
            aria-pressed={index === shown}
            onClick={() => setWanted(title)}
          >
            {title}
          </button>
        ))}
      <DataTable key={shown} state={state} index={shown} />
    </>
  );
}
