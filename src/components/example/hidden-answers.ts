import { signal } from '@preact/signals';

/** The hidden answers on a lesson, by example, so that the rest of the page can keep quiet about them. */
export const hiddenAnswers = signal<Record<string, { answer: number; giveaways: number[] } | undefined>>({});

/** Prose rounds: "about 22,200" tells a reader 22,196.40. */
const NEARLY = 0.005;

export function givesAway(figure: number, places = Infinity): boolean {
  const size = Math.abs(figure);
  const isNear = (hiddenAnswer: number): boolean =>
    Math.abs(size - hiddenAnswer) <=
    Math.max(hiddenAnswer * NEARLY, Math.min(hiddenAnswer / 20, 10 ** -places / 2));
  return Object.values(hiddenAnswers.value).some((hiddenAnswer) => hiddenAnswer?.giveaways.some(isNear));
}
