import { tidy } from '../numbers/tidy.ts';
import { readSeed } from '../practice/practice.ts';
import { attempt, refuse } from '../refusal.ts';
import type { Order } from './deal.ts';

export const MOST = { count: 50, versions: 40, title: 80 };

/** Each choice's values, as links write them, with their labels. */
export const CHOICES = {
  room: { none: 'None', some: 'Some', plenty: 'Plenty' },
  key: { steps: 'Full steps', answers: 'Answers only', none: 'No key' },
};

/** A worksheet as a teacher asked for it. The numbers stay as typed, so that one which is refused is not lost. */
export interface Settings {
  topics: string[];
  count: string;
  seed: string;
  versions: string;
  room: keyof typeof CHOICES.room;
  key: keyof typeof CHOICES.key;
  title: string;
}

/** Links that leave a key out depend on these. */
export const USUAL: Settings = {
  topics: ['simple-interest', 'future-value', 'present-value', 'annuity'],
  count: '10',
  seed: '1',
  versions: '1',
  room: 'some',
  key: 'steps',
  title: '',
};

/** Why each of these cannot be used. */
export type Refusals = Partial<Record<keyof Order, string>>;

function upTo(most: number, things: string, typed: string): number {
  const text = tidy(typed.slice(0, 65));
  const value = /^\d+$/.test(text) ? Number(text) : 0;
  if (value > most)
    refuse(`A worksheet has at most ${most} ${things}. For more, make another with a new seed.`);
  return value || refuse(`The number of ${things} must be a whole number from 1 to ${most}.`);
}

/** There is an order only when nothing is refused. */
export function readOrder(settings: Settings): { order?: Order; refusals: Refusals } {
  const refusals: Refusals = {};
  function read(name: keyof Order, reader: () => number): number {
    const reading = attempt(reader);
    if (!reading.ok) refusals[name] = reading.message;
    return reading.ok ? reading.value : 0;
  }
  const order = {
    topics: settings.topics.toSorted(),
    count: read('count', () => upTo(MOST.count, 'problems', settings.count)),
    seed: read('seed', () => readSeed(tidy(settings.seed.slice(0, 65)))),
    versions: read('versions', () => upTo(MOST.versions, 'versions', settings.versions)),
  };
  if (order.topics.length === 0) refusals.topics = 'Choose at least one topic.';
  return Object.keys(refusals).length > 0 ? { refusals } : { order, refusals };
}
