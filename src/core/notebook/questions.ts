import type { Diagnosis } from '../diagnosis/diagnosis.ts';
import { mark } from '../diagnosis/mark.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { markPart } from '../practice/mark.ts';
import { poseProblem } from '../practice/pose.ts';
import type { Part, Problem } from '../practice/problem.ts';
import { randomFrom } from '../practice/random.ts';
import type { PracticeTopic } from '../practice/story.ts';
import { refuse } from '../refusal.ts';
import { showValue } from '../working/values.ts';
import { dealSheets } from '../worksheet/deal-sheets.ts';
import { type Cell, cellIn, type PracticeCell, type QuestionCell } from './cell.ts';
import { solveQuestion } from './numbers.ts';

export type FindTopic = (id: string) => PracticeTopic;
export type AskingCell = QuestionCell | PracticeCell;

/** One numbered question, as one student gets it. */
export interface Posed {
  problem: Problem;
  /** The cell whose words it has, where they are the teacher's. */
  own?: QuestionCell;
}

export const asks = (cell: Cell | undefined): cell is AskingCell =>
  cell?.kind === 'question' || cell?.kind === 'practice';

export const countOf = (cell: Cell | undefined): number =>
  cell?.kind === 'practice' ? cell.count : Number(asks(cell));

/** The number of each cell's first question. */
export function firstNumbers(cells: unknown[]): number[] {
  let next = 1;
  return cells.map(cellIn).map((cell) => (next += countOf(cell)) - countOf(cell));
}

export const varies = (cell: Cell | undefined): boolean =>
  asks(cell) && (cell.vary === true || Object.keys(cell.vary ?? {}).length > 0);

// Codes that have been handed in depend on this, and on every key below.
const VERSIONS = 12;

/** Students with the same variant of a cell have the same numbers. A student of 0 gets the teacher's own. */
export function variantOf(cell: AskingCell, first: number, student: number): number {
  if (student === 0 || !varies(cell)) return 0;
  return cell.kind === 'question' ? student : randomFrom(`${student} ${first}`)(VERSIONS);
}

/** A cell's questions for one student. `first` is the number of the first of them. */
export function poseCell(
  cell: AskingCell,
  { first, student, style }: { first: number; student: number; style: NumberStyle },
  findTopic: FindTopic,
): Posed[] {
  const variant = variantOf(cell, first, student);
  if (cell.kind === 'practice') {
    if (cell.topics.length === 0) refuse('Choose at least one topic.');
    cell.topics.forEach(findTopic);
    const order = { ...cell, topics: [...cell.topics].sort(), versions: variant + 1 };
    const sheet = [...dealSheets(order, findTopic)].at(-1) ?? [];
    return sheet.map((ref) => ({ problem: poseProblem(findTopic(ref.topic), ref, style) }));
  }
  const key = variant ? `${student} ${first}` : undefined;
  const solution = solveQuestion(findTopic(cell.model).model, cell, style, key);
  const answer = showValue(solution, cell.result ?? solution.asked.name).text;
  const pieces = [{ label: '', solution, isSum: false }];
  const part: Part = { type: 'number', ask: '', answer, pieces, solution, alsoRight: () => [] };
  return [{ own: cell, problem: { kind: 'plain', text: cell.text, inputs: solution.texts, parts: [part] } }];
}

/** The verdict that the student's page gave. */
export function markTry({ own }: Posed, part: Part, typed: string): Diagnosis {
  return own && part.type === 'number' ? mark(part.solution, typed, own.result) : markPart(part, typed);
}

/** Tells one set of questions from another. Words are left out, so that mending them spoils nobody's work. */
export function fingerprint(cells: unknown[]): number {
  const sorted = (record: object = {}): unknown[] =>
    Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1));
  const facts = cells
    .map(cellIn)
    .filter(asks)
    .map((cell) =>
      cell.kind === 'question'
        ? [cell.model, sorted(cell.inputs), cell.result, sorted(cell.vary)]
        : [[...cell.topics].sort(), cell.count, cell.seed, cell.level, cell.lesson, cell.vary],
    );
  return randomFrom(JSON.stringify(facts))(1e8);
}
