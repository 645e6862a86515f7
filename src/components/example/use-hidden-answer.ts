import { effect, untracked } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { giveaways } from '../../core/working/hidden-answer.ts';
import { hiddenAnswers } from './hidden-answers.ts';
import type { ExampleState } from './state.ts';

/** On a lesson: tells the page what this example is hiding, and hides its own answer where it repeats another's. */
export function useHiddenAnswer({ view, solution }: ExampleState, id: string, onLesson: boolean): void {
  useLayoutEffect(() => {
    if (!onLesson) return;
    const stops = [
      effect(() => {
        if (!view.options.value.hide.includes('answer')) return;
        const hidden = view.hides('answer');
        untracked(() => {
          const hiddenAnswer = {
            answer: solution.value.answer.toNumber(),
            giveaways: giveaways(solution.value),
          };
          hiddenAnswers.value = { ...hiddenAnswers.value, [id]: hidden ? hiddenAnswer : undefined };
        });
      }),
      // With nothing hidden, the solution is never read, so a move costs nothing here.
      effect(() => {
        view.echoes.value = Object.entries(hiddenAnswers.value).some(
          ([owner, hiddenAnswer]) =>
            hiddenAnswer &&
            owner !== id &&
            Object.values(solution.value.results).some((value) => value?.toNumber() === hiddenAnswer.answer),
        );
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
}
