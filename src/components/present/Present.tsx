import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Solution } from '../../core/working/solution.ts';
import { Announcer } from '../example/Announcer.tsx';
import { Answer } from '../example/Answer.tsx';
import type { PresentProps } from '../example/features.ts';
import { PinnedAnswer, PinnedFigure } from './Pinned.tsx';
import { PresentedSteps } from './PresentedSteps.tsx';
import { Projector } from './Projector.tsx';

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

  function toggleAnswer(): void {
    if (!answered) return move(Infinity);
    view.conceal('answer');
    setWanted(0);
  }

  return (
    <Projector
      {...{ id, title }}
      place={`Step ${count} of ${total}`}
      ends={[count === 0, count === total]}
      buttons={[
        [pinned ? 'Unpin' : 'Pin', () => setPinned(pinned ? undefined : state.solution.peek())],
        [answered ? 'Hide answer' : 'Show answer', toggleAnswer],
        ['Reset', onReset],
      ]}
      onMove={move}
      onClose={() => view.present(false)}
    >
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
    </Projector>
  );
}
