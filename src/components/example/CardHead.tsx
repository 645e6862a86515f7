import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { CopyButton } from '../controls/CopyButton.tsx';
import type { ActionProps, CardFeatures } from './features.ts';
import { type Tabbing, Tabs } from './Tabs.tsx';
import type { Link } from './use-link.ts';

interface Props extends ActionProps {
  title: string;
  link: Link;
  tabs: Tabbing;
  actions: CardFeatures['actions'];
}

/** In letters, the longest title that shares a phone's line with the tabs. */
const SHORT_TITLE = 34;

/** A card's title and its buttons. On a phone it has tabs, and the buttons are in a menu. */
export function CardHead({ title, link, tabs, actions, ...props }: Props): JSX.Element {
  const [open, setOpen] = useState(false);
  const menu = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!open) return;
    const leave = ({ target }: Event): void =>
      void (menu.current?.contains(target as Node) || setOpen(false));
    const stop = new AbortController();
    for (const event of ['pointerdown', 'focusin']) addEventListener(event, leave, { signal: stop.signal });
    return () => stop.abort();
  }, [open]);

  function close(): void {
    if (open) menu.current?.querySelector('button')?.focus();
    setOpen(false);
  }

  return (
    <div class="card-head" data-open={open ? '' : undefined}>
      <p id={`${props.id}-title`} class="card-title" data-long={title.length > SHORT_TITLE ? '' : undefined}>
        {title}
      </p>
      <Tabs {...tabs} />
      <div
        ref={menu}
        class="card-menu needs-script"
        onKeyDown={({ key, target }) => key === 'Escape' && !(target as Element).closest('dialog') && close()}
      >
        <button
          id={`${props.id}-menu`}
          type="button"
          class="button quiet"
          aria-label="Menu"
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          <svg viewBox="0 0 18 4" width="18" height="4" aria-hidden="true">
            <path
              d="M2 2h.01M9 2h.01M16 2h.01"
              stroke="currentColor"
              stroke-width="3"
              stroke-linecap="round"
            />
          </svg>
        </button>
        <div class="card-actions">
          <button
            type="button"
            class="button quiet"
            onClick={() => {
              link.reset();
              close();
            }}
          >
            Reset
          </button>
          {actions.map((Action, index) => (
            <Action key={index} {...props} />
          ))}
          <CopyButton label="Copy link" text={link.href} />
        </div>
      </div>
    </div>
  );
}
