import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import './enlarge.css';

/** A button that shows its children, a second copy of some figure, over the whole screen. */
export function Enlarge({ children }: { children: ComponentChildren }): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => dialog.current?.showModal(), [open]);
  return (
    <>
      <button
        type="button"
        class="button quiet enlarge needs-script"
        aria-label="Enlarge the chart"
        title="Enlarge the chart"
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <svg viewBox="0 0 16 16" aria-hidden="true">
          <path d="M9.5 2H14v4.5M14 2 9.5 6.5M6.5 14H2V9.5M2 14l4.5-4.5" />
        </svg>
      </button>
      {open && (
        <dialog ref={dialog} class="enlarged" aria-label="The chart, enlarged" onClose={() => setOpen(false)}>
          <button type="button" class="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
          {children}
        </dialog>
      )}
    </>
  );
}
