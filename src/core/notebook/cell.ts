import { shorten } from '../links/address.ts';
import { type Part, PARTS } from '../links/options.ts';
import { attempt, refuse } from '../refusal.ts';
import { isRecord, MOST } from './format.ts';

export interface TextCell {
  kind: 'text';
  text: string;
}

export interface ModelCell {
  model: string;
  /** As `solve` takes them. */
  inputs: Record<string, unknown>;
}

export interface ExampleCell extends ModelCell {
  kind: 'example';
  title?: string;
  lock?: string[];
  hide?: Part[];
}

/** In link form. */
export type Spread = [from: string, to: string, step: string];

export interface QuestionCell extends ModelCell {
  kind: 'question';
  text: string;
  /** A side result to ask for, in place of the model's answer. */
  result?: string;
  /** The inputs that differ from student to student. */
  vary?: Record<string, Spread>;
}

export interface PracticeCell {
  kind: 'practice';
  topics: string[];
  count: number;
  seed: number;
  /** Without one, the levels rise. */
  level?: number;
  /** Keeps to the settings that this lesson teaches. */
  lesson?: string;
  /** Whether the numbers differ from student to student. */
  vary?: boolean;
}

export type Cell = TextCell | ExampleCell | QuestionCell | PracticeCell;

const words = (value: unknown, key: string): string =>
  typeof value === 'string' ? value : refuse(`Its “${key}” must be text.`);

const optional = <Value>(value: unknown, read: () => Value): Value | undefined =>
  value === undefined || value === null ? undefined : read();

function names(value: unknown, key: string): string[] {
  const list = typeof value === 'string' ? value.split(/[\s,]+/).filter(Boolean) : value;
  if (!Array.isArray(list)) refuse(`Its “${key}” must be a list.`);
  return [...new Set(list.map((name) => words(name, key)))];
}

function whole(value: unknown, key: string, least: number, most: number): number {
  const number = typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value;
  if (typeof number === 'number' && Number.isInteger(number) && number >= least && number <= most)
    return number;
  return refuse(`Its “${key}” must be a whole number from ${least} to ${most}.`);
}

function spreads(vary: unknown): Record<string, Spread> {
  const isSpread = (range: unknown): boolean =>
    Array.isArray(range) && range.length === 3 && range.every((end) => /string|number/.test(typeof end));
  if (!isRecord(vary) || !Object.values(vary).every(isSpread))
    refuse('Its “vary” must give each input a least value, a greatest value and a step.');
  const entries = Object.entries(vary as Record<string, Spread>);
  return Object.fromEntries(entries.map(([name, range]) => [name, range.map(String) as Spread]));
}

function modelCell({ model, inputs }: Record<string, unknown>): ModelCell {
  if (!isRecord(inputs)) refuse('It has no “inputs”.');
  return { model: words(model, 'model'), inputs };
}

const asPart = (name: string): Part =>
  PARTS.find((part) => part === name) ??
  refuse(`It can hide ${PARTS.join(', ')}, but not “${shorten(name)}”.`);

/** Checks a cell's shape, or refuses. Whether its model takes its inputs is a later question. */
export function readCell(given: unknown): Cell {
  if (!isRecord(given) || typeof given.kind !== 'string') refuse('It does not say what kind of cell it is.');
  const { kind, text, title, lock, hide, result, vary, topics, count, seed, level, lesson } = given;
  switch (kind) {
    case 'text':
      return { kind, text: words(text, 'text') };
    case 'example':
      return {
        kind,
        ...modelCell(given),
        title: optional(title, () => words(title, 'title').slice(0, MOST.title)),
        lock: optional(lock, () => names(lock, 'lock')),
        hide: optional(hide, () => names(hide, 'hide').map(asPart)),
      };
    case 'question':
      return {
        kind,
        ...modelCell(given),
        text: words(text ?? '', 'text'),
        result: optional(result, () => words(result, 'result')),
        vary: optional(vary, () => spreads(vary)),
      };
    case 'practice':
      return {
        kind,
        topics: names(topics, 'topics'),
        count: whole(count, 'count', 1, MOST.problems),
        seed: whole(seed ?? 1, 'seed', 0, 999_999_999),
        level: optional(level, () => whole(level, 'level', 1, 3)),
        lesson: optional(lesson, () => words(lesson, 'lesson')),
        vary: vary === true || undefined,
      };
    default:
      return refuse(`This site knows no cell of the kind “${shorten(kind)}”. It may need a later version.`);
  }
}

/** The cell, or nothing where it cannot be read. */
export function cellIn(given: unknown): Cell | undefined {
  const reading = attempt(() => readCell(given));
  return reading.ok ? reading.value : undefined;
}

/** The models that a cell needs. */
export function modelsOf(cell: Cell | undefined): string[] {
  if (!cell || cell.kind === 'text') return [];
  return cell.kind === 'practice' ? cell.topics : [cell.model];
}
