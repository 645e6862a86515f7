import { useMemo } from 'preact/hooks';
import { type ExampleCell, readCell, type TextCell } from '../../core/notebook/cell.ts';
import { solveExample } from '../../core/notebook/check.ts';
import { type Posed, poseCell } from '../../core/notebook/questions.ts';
import { attempt, type Refused } from '../../core/refusal.ts';
import type { Solution } from '../../core/working/solution.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { findTopic } from '../topics/topics.ts';

/** A cell that is ready to show. */
export type Prepared =
  TextCell | (ExampleCell & { solution: Solution }) | { kind: 'questions'; questions: Posed[] };

/** Its models must be loaded. `first` is the number of its first question, and a student of 0 is the teacher. */
function prepare(given: unknown, first: number, student = 0): { ok: true; value: Prepared } | Refused {
  const style = pageStyle.peek();
  return attempt((): Prepared => {
    const cell = readCell(given);
    if (cell.kind === 'text') return cell;
    if (cell.kind === 'example')
      return { ...cell, solution: solveExample(findTopic(cell.model).model, cell, style) };
    return { kind: 'questions', questions: poseCell(cell, { first, student, style }, findTopic) };
  });
}

export const usePrepared: typeof prepare = (given, first, student) =>
  useMemo(() => prepare(given, first, student), [given, first, student, pageStyle.value]);
