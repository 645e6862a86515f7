import type { ButtonHTMLAttributes, ComponentChildren, JSX } from 'preact';
import { needsStylesheet } from '../browser/stylesheet.ts';
import { stepsMoved, toggleFullScreen, usePresentation } from './use-presentation.ts';
import sheet from './present.css?url';

needsStylesheet(sheet);

export interface ProjectorProps {
  /** The focus returns to the button `<id>-present`. */
  id: string;
  title: string;
  /** Says where we are, as "Step 2 of 5". */
  place: string;
  ends: [isFirst: boolean, isLast: boolean];
  /** After the arrows. */
  buttons?: [label: string, onClick: () => void][];
  onMove(by: number): void;
  onClose(): void;
  children: ComponentChildren;
}

const button = (label: string, onClick: () => void, more?: ButtonHTMLAttributes): JSX.Element => (
  <button type="button" class="button" onClick={onClick} {...more}>
    {label}
  </button>
);

/** Fills the screen for a class. The arrow keys and a clicker move through it. */
export function Projector({
  id,
  title,
  place,
  ends,
  buttons = [],
  onMove,
  onClose,
  children,
}: ProjectorProps): JSX.Element {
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
      class="present"
      aria-labelledby={`${id}-title`}
      tabIndex={-1}
      onClose={() => dialog.current?.open || onClose()}
      onKeyDown={press}
      // After a drag, the arrow keys go back to the steps.
      onPointerUp={({ target }) => (target as Element).matches('[type="range"]') && dialog.current?.focus()}
    >
      <div class="present-head">
        <h2 id={`${id}-title`}>{title}</h2>
        <div class="present-stepper">
          {button('←', () => onMove(-1), { 'aria-label': 'Previous step', 'aria-disabled': ends[0] })}
          <span role="status">{place}</span>
          {button('→', () => onMove(1), { 'aria-label': 'Next step', 'aria-disabled': ends[1] })}
        </div>
        {buttons.map(([label, onClick]) => button(label, onClick))}
        {document.fullscreenEnabled && button('Full screen', toggleFullScreen)}
        {button('Close', () => dialog.current?.close())}
      </div>
      {children}
    </dialog>
  );
}
