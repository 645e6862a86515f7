import { tidy } from '../numbers/tidy.ts';
import { readLevel, readSeed } from '../practice/practice.ts';
import type { LessonTopics } from '../practice/topics.ts';
import { attempt, refuse } from '../refusal.ts';
import type { Order } from './deal.ts';

export const MOST = { count: 50, versions: 40, title: 80, edits: 200 };

/** Each choice's values, as links write them, with their labels. */
export const CHOICES = {
  room: { none: 'None', some: 'Some', plenty: 'Plenty' },
  key: { list: 'Answer list', steps: 'Full steps', answers: 'Answers with QR codes', none: 'No key' },
  level: {
    mixed: 'All three, rising',
    1: 'Level 1: one formula',
    2: 'Level 2: two steps',
    3: 'Level 3: longer problems',
    formulas: 'Spreadsheet formulas',
  },
};

/** A worksheet as a teacher asked for it. The numbers stay as typed, so that one which is refused is not lost. */
export interface Settings {
  /** The generator's. */
  version: number;
  topics: string[];
  lesson: string;
  count: string;
  seed: string;
  versions: string;
  room: keyof typeof CHOICES.room;
  key: keyof typeof CHOICES.key;
  level: `${keyof typeof CHOICES.level}`;
  title: string;
  /** Problems are known by the numbers that they had before any was removed. */
  swap: number[];
  drop: number[];
}

/** Links that leave a key out depend on these. */
export const USUAL: Settings = {
  version: 2,
  lesson: '',
  topics: ['simple-interest', 'future-value', 'present-value', 'annuity'],
  count: '10',
  seed: '1',
  versions: '1',
  room: 'some',
  key: 'list',
  level: 'mixed',
  title: '',
  swap: [],
  drop: [],
};

export function usualFor(version: number, lesson?: LessonTopics): Settings {
  const own: Partial<Settings> = lesson
    ? { topics: lesson.topics, title: lesson.title, level: lesson.formulas ? 'formulas' : 'mixed' }
    : {};
  return { ...USUAL, version, key: version === 1 ? 'steps' : USUAL.key, ...own };
}

/** A swap or a removal belongs to one sheet, so it goes when the sheet's problems change. */
export function changeSettings(settings: Settings, changes: Partial<Settings>): Settings {
  const isRedealt = ['topics', 'count', 'seed', 'level'].some((name) => name in changes);
  const edits = isRedealt ? { swap: [], drop: [] } : {};
  return { ...settings, ...edits, ...('topics' in changes ? { lesson: '' } : {}), ...changes };
}

/** Why each of these cannot be used. */
export type Refusals = Partial<Record<keyof Order, string>>;

function upTo(most: number, things: string, typed: string): number {
  const text = tidy(typed.slice(0, 65));
  const value = /^\d+$/.test(text) ? Number(text) : 0;
  if (value > most) refuse(`A set has at most ${most} ${things}. For more, make another with a new seed.`);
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
    topics: [...settings.topics].sort(),
    level: readLevel(settings.level),
    lesson: settings.lesson,
    swap: settings.swap,
    count: read('count', () => upTo(MOST.count, 'problems', settings.count)),
    seed: read('seed', () => readSeed(tidy(settings.seed.slice(0, 65)))),
    versions: read('versions', () => upTo(MOST.versions, 'versions', settings.versions)),
  };
  if (order.topics.length === 0) refusals.topics = 'Choose at least one topic.';
  return Object.keys(refusals).length > 0 ? { refusals } : { order, refusals };
}
