import type { ComponentChildren, JSX } from 'preact';
import { stepsMoved, toggleFullScreen, usePresentation } from '../../present/use-presentation.ts';
import '../../present/stylesheet.ts';
import { needsStylesheet } from '../../browser/stylesheet.ts';
import sheet from './slides.css?url';

needsStylesheet(sheet);

interface Props {
  /** The focus returns to the button `<id>-present`. */
  id: string;
  title: string;
  /** Says where we are, as "Cell 2 of 5". */
  place: string;
  /** Whether there is a way back, and a way on. */
  ends: [isFirst: boolean, isLast: boolean];
  onMove(by: number): void;
  onClose(): void;
  children: ComponentChildren;
}

/** Fills the screen for a class. The arrow keys and a clicker move through it. */
export function Projector({ id, title, place, ends, onMove, onClose, children }: Props): JSX.Element {
  const dialog = usePresentation(id);
  function press(event: KeyboardEvent): void {
    const by = stepsMoved(event);
    if (by === undefined) return;
    event.preventDefault();
    onMove(by);
  }
  return (
    <dialog
      ref={dialog}
      class="present projector"
      aria-labelledby="projected"
      tabIndex={-1}
      onClose={({ target }) => target !== dialog.current || dialog.current?.open || onClose()}
      onKeyDown={press}
      onPointerUp={({ target }) => (target as Element).matches('[type="range"]') && dialog.current?.focus()}
    >
      <div class="present-head">
        <h2 id="projected">{title}</h2>
        <div class="present-stepper">
          <button
            type="button"
            class="button"
            aria-label="Back"
            aria-disabled={ends[0]}
            onClick={() => onMove(-1)}
          >
            ←
          </button>
          <span role="status">{place}</span>
          <button
            type="button"
            class="button"
            aria-label="Next"
            aria-disabled={ends[1]}
            onClick={() => onMove(1)}
          >
            →
          </button>
        </div>
        {document.fullscreenEnabled && (
          <button type="button" class="button" onClick={toggleFullScreen}>
            Full screen
          </button>
        )}
        <button type="button" class="button" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      <div class="slide" tabIndex={0} role="group" aria-label={place}>
        {children}
      </div>
    </dialog>
  );
}
