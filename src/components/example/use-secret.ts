import { effect, untracked } from '@preact/signals';
import { useLayoutEffect } from 'preact/hooks';
import { giveaways } from '../../core/working/giveaways.ts';
import { secrets } from '../page/secrets.ts';
import type { ExampleState } from './state.ts';

/** On a lesson: tells the page what this example is hiding, and hides its own answer where it repeats another's. */
export function useSecret({ view, solution }: ExampleState, id: string, onLesson: boolean): void {
  useLayoutEffect(() => {
    if (!onLesson) return;
    const stops = [
      effect(() => {
        if (!view.options.value.hide.includes('answer')) return;
        const hidden = view.hides('answer');
        untracked(() => {
          const secret = { answer: solution.value.answer.toNumber(), giveaways: giveaways(solution.value) };
          secrets.value = { ...secrets.value, [id]: hidden ? secret : undefined };
        });
      }),
      // With nothing hidden, the solution is never read, so a move costs nothing here.
      effect(() => {
        view.echoes.value = Object.entries(secrets.value).some(
          ([owner, secret]) =>
            secret &&
            owner !== id &&
            Object.values(solution.value.results).some((value) => value?.toNumber() === secret.answer),
        );
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
}
