import type { ComponentChildren, JSX } from 'preact';
import './tabs.css';

export type TabName = 'steps' | 'rows' | 'chart' | 'table';

/** What a phone shows of a card, one part at a time. */
export interface Tabbing {
  /** The example's id. */
  id: string;
  labels: Partial<Record<TabName, string>>;
  shown: TabName;
  /** False on a screen that shows all the parts at once. */
  active: boolean;
  show(name: TabName): void;
}

const MOVES: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function Tabs({ id, labels, shown, show }: Tabbing): JSX.Element | null {
  const names = (Object.keys(labels) as TabName[]).filter((name) => labels[name]);
  if (names.length < 2) return null;

  function press({ key }: KeyboardEvent): void {
    const by = MOVES[key];
    const next = by && names.at((names.indexOf(shown) + by) % names.length);
    if (!next) return;
    show(next);
    document.getElementById(`${id}-tab-${next}`)?.focus();
  }

  return (
    <div class="card-tabs" role="tablist" aria-label="Parts of the example" onKeyDown={press}>
      {names.map((name) => (
        <button
          key={name}
          id={`${id}-tab-${name}`}
          type="button"
          class="button quiet"
          role="tab"
          aria-selected={name === shown}
          tabIndex={name === shown ? 0 : -1}
          onClick={() => show(name)}
        >
          {labels[name]}
        </button>
      ))}
    </div>
  );
}

interface PaneProps {
  name: TabName;
  tabs: Tabbing;
  children: ComponentChildren;
}

/** The part of a card that one tab shows. */
export function Pane({ name, tabs: { labels, shown, active }, children }: PaneProps): JSX.Element {
  return (
    <div
      class={`card-pane pane-${name}`}
      data-shown={name === shown ? '' : undefined}
      {...(active && { role: 'tabpanel', 'aria-label': labels[name], tabIndex: 0 })}
    >
      {children}
    </div>
  );
}
