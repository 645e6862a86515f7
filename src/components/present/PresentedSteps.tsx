import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Formula } from '../example/Formula.tsx';
import type { ExampleState } from '../example/state.ts';
import { Steps } from '../example/Steps.tsx';

interface Props {
  state: ExampleState;
  count: number;
  /** A pinned answer takes some of the room. */
  pinned: boolean;
}

/** The formula and the first `count` steps. Side results follow the last. Only the steps scroll. */
export function PresentedSteps({ state, count, pinned }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const solution = state.solution.value;
  const lines = solution.lines();
  const main = lines.filter(({ step }) => !step.aside);
  const asides = count >= main.length ? lines.filter(({ step }) => step.aside) : [];
  useLayoutEffect(
    () =>
      void [...(box.current?.querySelectorAll('[data-step]') ?? [])]
        .at(-1)
        ?.scrollIntoView({ block: 'nearest' }),
    [count, pinned],
  );

  return (
    <>
      <Formula solution={solution} />
      <div ref={box} class="card-working" role="group" aria-label="Steps" tabIndex={0}>
        <Steps lines={[...main.slice(0, count), ...asides]} style={solution.style} />
        {count === 0 && <p class="card-withheld">Press → or use a clicker for the first step.</p>}
      </div>
    </>
  );
}
