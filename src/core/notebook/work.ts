import { letterOf, type Problem } from '../practice/problem.ts';
import { isRecord } from './format.ts';

export const WORK_VERSION = 1;
export const LONGEST = { name: 60, answer: 300 };
const STUDENTS = 999_999;

/** What was typed for one question. Those between the first and the last are only counted. */
export type Tries = [first: string, last: string, count: number];

/** One student's homework. It holds what was typed, and never a mark. */
export interface Work {
  /** Draws this student's numbers. */
  student: number;
  name: string;
  /** By the question's label. */
  answers: Record<string, Tries>;
  /** What is in a box but has not been checked. */
  unchecked: Record<string, string>;
}

/** "3", or "3b" for a part. */
export const labelOf = (number: number, { parts }: Problem, part: number): string =>
  `${number}${parts.length > 1 ? letterOf(part).toLowerCase() : ''}`;

export const newWork = (chance: number): Work => ({
  student: 1 + Math.floor(chance * STUDENTS),
  name: '',
  answers: {},
  unchecked: {},
});

export function withUnchecked(work: Work, label: string, typed: string): Work {
  const others = Object.entries(work.unchecked).filter(([other]) => other !== label);
  const text = typed.trim().slice(0, LONGEST.answer);
  const isNew = text !== '' && text !== work.answers[label]?.[1];
  return { ...work, unchecked: Object.fromEntries(isNew ? [...others, [label, text]] : others) };
}

export function withTry(work: Work, label: string, typed: string): Work {
  const text = typed.trim().slice(0, LONGEST.answer);
  const [first = text, last, count = 0] = work.answers[label] ?? [];
  const tries: Tries = [first, text, count + Number(text !== last)];
  return withUnchecked({ ...work, answers: { ...work.answers, [label]: tries } }, label, '');
}

/** A student who forgets to press Check still hands that answer in. */
export const allChecked = (work: Work): Work =>
  Object.entries(work.unchecked).reduce((now, [label, typed]) => withTry(now, label, typed), work);

const isText = (value: unknown): value is string => typeof value === 'string';

const labelled = (given: unknown): [string, unknown][] =>
  Object.entries(isRecord(given) ? given : {}).filter(([label]) => /^\d{1,4}[a-z]?$/.test(label));

/** A single try may be written as its text alone. */
function asTries(given: unknown): Tries | undefined {
  const [first, last = first, count = 1] = Array.isArray(given) ? (given as unknown[]) : [given];
  return isText(first) && isText(last) && Number.isInteger(count) && Number(count) > 0
    ? [first.slice(0, LONGEST.answer), last.slice(0, LONGEST.answer), Number(count)]
    : undefined;
}

/** Reads saved or handed-in work. An answer that cannot be read is left out. */
export function asWork(given: unknown): Work | undefined {
  if (!isRecord(given)) return undefined;
  const { student, name } = given;
  if (typeof student !== 'number' || !Number.isInteger(student) || student < 1 || !isText(name))
    return undefined;
  const answers = labelled(given.answers).map(([label, tries]) => [label, asTries(tries)]);
  return {
    student,
    name: name.slice(0, LONGEST.name),
    answers: Object.fromEntries(answers.filter(([, tries]) => tries)),
    unchecked: Object.fromEntries(
      labelled(given.unchecked).filter(([, text]) => isText(text)),
    ) as Work['unchecked'],
  };
}
