import type { Verdict } from '../diagnosis/diagnosis.ts';
import { Decimal } from '../numbers/decimal.ts';
import type { NumberStyle } from '../numbers/style.ts';
import type { Part } from '../practice/problem.ts';
import { attempt } from '../refusal.ts';
import type { Table } from '../working/table.ts';
import { cellIn } from './cell.ts';
import type { HandIn } from './hand-ins.ts';
import { asks, type FindTopic, firstNumbers, markTry, type Posed, poseCell, variantOf } from './questions.ts';
import { labelOf } from './work.ts';

/** One thing to answer: a question, or a part of one. */
export interface Item {
  label: string;
  posed: Posed;
  part: Part;
}

export interface MarkedTry {
  typed: string;
  verdict: Verdict;
}

export interface Marked extends Item {
  /** With none, the student left it blank. */
  tries?: { first: MarkedTry; last: MarkedTry; count: number };
}

export interface Row {
  name: string;
  marked: Marked[];
}

export type ItemsOf = (student: number, style: NumberStyle) => Generator<void, Item[]>;

/** Gives each student's questions, and works those that students share only once. A cell with a fault has none. */
export function itemsFinder(given: unknown[], findTopic: FindTopic): ItemsOf {
  const [cells, firsts] = [given.map(cellIn), firstNumbers(given)];
  const known = new Map<string, Item[]>();
  return function* itemsOf(student, style) {
    const items = [];
    for (const [at, cell] of cells.entries()) {
      if (!asks(cell)) continue;
      const first = firsts[at] as number;
      const key = [at, variantOf(cell, first, student), style.locale, style.currency].join();
      if (!known.has(key)) {
        const outcome = attempt(() => poseCell(cell, { first, student, style }, findTopic));
        const parts = (posed: Posed, index: number): Item[] =>
          posed.problem.parts.map((part, at) => ({
            label: labelOf(first + index, posed.problem, at),
            posed,
            part,
          }));
        known.set(key, outcome.ok ? outcome.value.flatMap(parts) : []);
        yield;
      }
      items.push(...(known.get(key) ?? []));
    }
    return items;
  };
}

/** Marks a hand-in afresh, as the student's page did. */
export function* markHandIn(
  { name, student, style, answers }: HandIn,
  itemsOf: ItemsOf,
): Generator<void, Row> {
  const marked: Marked[] = [];
  for (const item of yield* itemsOf(student, style)) {
    const [typed, last = '', count = 0] = answers[item.label] ?? [];
    const mark = (text: string): MarkedTry => ({
      typed: text,
      verdict: markTry(item.posed, item.part, text).verdict,
    });
    const first = typed === undefined ? undefined : mark(typed);
    marked.push({ ...item, tries: first && { first, last: last === typed ? first : mark(last), count } });
    yield;
  }
  return { name, marked };
}

export const countRight = (marked: (Marked | undefined)[], which: 'first' | 'last'): number =>
  marked.filter((each) => each?.tries?.[which].verdict === 'right').length;

export const markedAs = ({ marked }: Row, label: string): Marked | undefined =>
  marked.find((each) => each.label === label);

export const inOrder = (labels: Set<string>): string[] =>
  [...labels].sort((a, b) => parseInt(a) - parseInt(b) || a.localeCompare(b));

/** Every question that any student was asked. */
export const labelsIn = (rows: Row[]): string[] =>
  inOrder(new Set(rows.flatMap(({ marked }) => marked.map(({ label }) => label))));

/** One row a student. The totals come first, since a gradebook wants only those. */
export function gradebook(rows: Row[]): Table {
  const labels = labelsIn(rows);
  const headings = [
    ...['Name', 'Right in the end', 'Right at first try', 'Out of'],
    ...labels.flatMap((label) =>
      ['mark', 'first try', 'final answer', 'tries', 'right answer'].map((what) => `Q${label} ${what}`),
    ),
  ];
  return {
    title: 'Class results',
    columns: headings.map((label) => ({ label, unit: 'number' })),
    length: rows.length,
    row(index) {
      const row = rows[index] as Row;
      const { name, marked } = row;
      const answers = labels.flatMap((label) => {
        const each = markedAs(row, label);
        const { first, last, count = 0 } = each?.tries ?? {};
        return [
          countRight([each], 'last'),
          first?.typed ?? '',
          last?.typed ?? '',
          count,
          each?.part.answer ?? '',
        ];
      });
      return [name, countRight(marked, 'last'), countRight(marked, 'first'), marked.length, ...answers].map(
        (cell) => (typeof cell === 'number' ? new Decimal(cell) : cell),
      );
    },
  };
}
