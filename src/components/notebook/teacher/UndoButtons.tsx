import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Editing } from '../editor/editing.ts';

/** Undo and redo, by button and by the usual keys. A box of text keeps its own undo. */
export function UndoButtons({ draft }: { draft: Editing }): JSX.Element {
  const undo = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    function press(event: KeyboardEvent): void {
      const key = event.key.toLowerCase();
      const isElsewhere =
        event.target instanceof Element && event.target.closest('textarea, [type="text"], dialog');
      if (!(event.ctrlKey || event.metaKey) || isElsewhere || (key !== 'z' && key !== 'y')) return;
      event.preventDefault();
      if (key === 'y' || event.shiftKey) draft.redo();
      else draft.undo();
      // The cell that had the focus may have gone.
      requestAnimationFrame(() => document.activeElement === document.body && undo.current?.focus());
    }
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [draft]);
  return (
    <>
      <button
        ref={undo}
        type="button"
        class="button"
        aria-disabled={!draft.canUndo.value}
        onClick={draft.undo}
      >
        Undo
      </button>
      <button type="button" class="button" aria-disabled={!draft.canRedo.value} onClick={draft.redo}>
        Redo
      </button>
    </>
  );
}
