import { useComputed } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import { DataTable } from './DataTable.tsx';
import type { Panel, PanelProps } from './features.ts';
import { useTableTitles } from './use-tabs.ts';

function LoadedPanel({ panel: { code }, ...props }: PanelProps & { panel: Panel }): JSX.Element {
  const Loaded = code.module.value?.Panel;
  if (Loaded) return <Loaded {...props} />;
  if (!code.failed.value) return <p role="status">Loading…</p>;
  return <NotLoaded what="This part could not be loaded." />;
}

interface Props extends PanelProps {
  panels: Panel[];
  tableOpen?: boolean;
  /** True while a phone's tab is showing the tables. */
  tablesInTab: boolean;
  /** Further buttons, at the end of the row. */
  children: ComponentChildren;
}

/** The row of buttons under a card, and whichever table or panel is open. */
export function Drawer({ panels, tableOpen, tablesInTab, children, ...props }: Props): JSX.Element {
  const { state, id } = props;
  const tables = useTableTitles(state);
  // Joined, so that a move which changes no label redraws nothing.
  const offeredPanels = useComputed(() =>
    panels
      .flatMap(({ label, offered }) => (offered?.(state.solution.value) === false ? [] : [label]))
      .join('\n'),
  ).value;
  // Every panel states the answer, or would confirm a guess at it.
  const labels = [
    ...tables,
    ...(state.view.hides('answer') ? [] : offeredPanels.split('\n').filter(Boolean)),
  ];
  const [chosen, setChosen] = useState(tableOpen ? labels[0] : undefined);
  const open = labels.find((label) => label === chosen);
  const panel = panels.find(({ label }) => label === open);

  function toggle(label: string): void {
    void panels.find((other) => other.label === label)?.code.load();
    setChosen(label === open ? undefined : label);
  }

  return (
    <>
      <div class="card-foot needs-script" hidden={labels.length === 0 && !children}>
        {labels.map((label) => (
          <button
            key={label}
            type="button"
            class="button quiet"
            data-tables={tables.includes(label) ? '' : undefined}
            aria-expanded={label === open}
            aria-controls={`${id}-drawer`}
            onClick={() => toggle(label)}
          >
            {label}
          </button>
        ))}
        {children}
      </div>
      <div id={`${id}-drawer`} class="card-drawer" data-tables={panel ? undefined : ''} hidden={!open}>
        {panel ? (
          <LoadedPanel key={open} panel={panel} {...props} />
        ) : (
          open && !tablesInTab && <DataTable key={open} state={state} index={labels.indexOf(open)} />
        )}
      </div>
    </>
  );
}
