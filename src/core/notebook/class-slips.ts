import type { Judgement } from '../diagnosis/diagnosis.ts';
import { judging } from '../diagnosis/judge.ts';
import type { Slip } from '../diagnosis/slip.ts';
import type { NumberPart } from '../practice/problem.ts';
import type { Item, Marked, Row } from './class-marks.ts';

/** One kind of slip, who made it, and one case of it to show. */
export interface ClassSlip {
  mistake: string;
  rows: Set<Row>;
  labels: Set<string>;
  example: Item & { part: NumberPart; typed: string; judgement: Judgement };
}

export interface ClassSlips {
  /** The commonest comes first. */
  slips: ClassSlip[];
  /** Wrong answers, as counts. */
  wrong: number;
  searched: number;
  unexplained: number;
}

const wrongTries = ({ tries, part }: Marked): string[] =>
  tries && part.type === 'number'
    ? [...new Set([tries.first, tries.last])].flatMap(({ typed, verdict }) =>
        verdict === 'wrong' ? typed : [],
      )
    : [];

/** A slip alone and for certain is the best to put before a class. */
const clarity = ({ mistakes = [], probably, comparison }: Judgement): number =>
  Number(mistakes.length < 2) * 4 + Number(!probably) * 2 + Number(comparison !== undefined);

/** Looks for the slip behind each wrong answer, and tells `report` after each student. */
export function* findSlips(
  rows: Row[],
  slipsOf: (model: string) => Slip[] | undefined,
  report: (found: ClassSlips) => void,
): Generator<void, void> {
  const found = new Map<string, ClassSlip>();
  const judged = new Map<NumberPart, Map<string, Judgement>>();
  const counts = {
    wrong: rows.flatMap(({ marked }) => marked.flatMap(wrongTries)).length,
    searched: 0,
    unexplained: 0,
  };
  for (const row of rows) {
    for (const item of row.marked)
      for (const typed of wrongTries(item)) {
        const part = item.part as NumberPart;
        const known = judged.get(part) ?? new Map<string, Judgement>();
        const { solution } = part;
        const judgement =
          known.get(typed) ??
          (yield* judging(solution, typed, slipsOf(solution.model.id), item.posed.own?.result));
        judged.set(part, known.set(typed, judgement));
        counts.searched++;
        const { mistake } = judgement;
        if (!mistake) {
          counts.unexplained++;
          continue;
        }
        const example = { ...item, part, typed, judgement };
        const slip = found.get(mistake) ?? { mistake, rows: new Set(), labels: new Set(), example };
        if (clarity(judgement) > clarity(slip.example.judgement)) slip.example = example;
        slip.rows.add(row);
        slip.labels.add(item.label);
        found.set(mistake, slip);
      }
    report({ ...counts, slips: [...found.values()].sort((a, b) => b.rows.size - a.rows.size) });
    yield;
  }
}
