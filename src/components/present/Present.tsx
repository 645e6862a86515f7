import { useComputed } from '@preact/signals';
import type { JSX, ButtonHTMLAttributes } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Solution } from '../../core/working/solution.ts';
import { Announcer } from '../example/Announcer.tsx';
import { Answer } from '../example/Answer.tsx';
import type { PresentProps } from '../example/features.ts';
import { PinnedAnswer, PinnedFigure } from './Pinned.tsx';
import { PresentedSteps } from './PresentedSteps.tsx';
import { stepsMoved, toggleFullScreen, usePresentation } from './use-presentation.ts';
import './stylesheet.ts';

/** One example, filling the screen for a class. */
export function Present({
  state,
  id,
  title,
  fields,
  figure,
  problems,
  controls,
  picture,
  rows,
  onReset,
}: PresentProps): JSX.Element {
  const { view } = state;
  const dialog = usePresentation(id);
  // Infinity once all are out, so that they stay out when a slider adds a step.
  const [wanted, setWanted] = useState(0);
  const [pinned, setPinned] = useState<Solution>();
  const total = useComputed(() => state.solution.value.steps.filter(({ aside }) => !aside).length).value;
  const hidden = view.hides('answer');
  const count = Math.min(wanted, hidden ? total - 1 : total);
  // The last step states the answer, so the two come and go together.
  const answered = !hidden && count === total;

  // An editor's picture shows what the newest step does.
  useLayoutEffect(() => void (picture && (state.pointedStep.value = count || undefined)), [count]);

  function move(by: number): void {
    const next = Math.max(0, count + by);
    setWanted(next >= total ? Infinity : next);
    if (next >= total) view.reveal('answer');
  }

  function press(event: KeyboardEvent): void {
    const by = stepsMoved(event);
    if (by === undefined) return;
    event.preventDefault();
    move(by);
  }

  function toggleAnswer(): void {
    if (!answered) return move(Infinity);
    view.conceal('answer');
    setWanted(0);
  }

  const button = (label: string, onClick: () => void, more?: ButtonHTMLAttributes): JSX.Element => (
    <button type="button" class="button" onClick={onClick} {...more}>
      {label}
    </button>
  );
  return (
    <dialog
      ref={dialog}
      class="present"
      aria-labelledby={`${id}-title`}
      tabIndex={-1}
      onClose={() => dialog.current?.open || view.present(false)}
      onKeyDown={press}
      // After a drag, the arrow keys go back to the steps.
      onPointerUp={({ target }) => (target as Element).matches('[type="range"]') && dialog.current?.focus()}
    >
      <div class="present-head">
        <h2 id={`${id}-title`}>{title}</h2>
        <div class="present-stepper">
          {button('←', () => move(-1), { 'aria-label': 'Previous step', 'aria-disabled': count === 0 })}
          <span role="status">
            Step {count} of {total}
          </span>
          {button('→', () => move(1), { 'aria-label': 'Next step', 'aria-disabled': count === total })}
        </div>
        {button(pinned ? 'Unpin' : 'Pin', () => setPinned(pinned ? undefined : state.solution.peek()))}
        {button(answered ? 'Hide answer' : 'Show answer', toggleAnswer)}
        {button('Reset', onReset)}
        {document.fullscreenEnabled && button('Full screen', toggleFullScreen)}
        {button('Close', () => dialog.current?.close())}
      </div>
      {problems}
      <div class="present-body">
        <div class="present-side">
          <div class="present-fields">
            {rows}
            {controls}
          </div>
          {!view.options.value.hide.includes('chart') && (
            <div class="present-figure" data-waiting={answered ? undefined : ''}>
              {hidden ? (
                <p class="card-withheld">The chart appears with the answer.</p>
              ) : (
                (picture ?? <PinnedFigure state={state} pinned={pinned} figure={figure} />)
              )}
            </div>
          )}
        </div>
        <div class="present-working">
          <PresentedSteps state={state} count={count} pinned={pinned !== undefined} />
          {answered && <PinnedAnswer state={state} pinned={pinned} />}
          <Answer state={state} fields={fields} withheld={!answered} onReveal={() => move(Infinity)} />
        </div>
      </div>
      {answered && <Announcer state={state} />}
    </dialog>
  );
}
