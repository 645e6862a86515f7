import type { Equation } from '../expression/printed.ts';
import { linesOf, type Part, type Piece, type Problem } from './problem.ts';

/** One mark: M is for a method, even with a slip in its arithmetic, A for the answer to it, and B stands alone. */
export interface Mark {
  code: 'M' | 'A' | 'B';
  for: string;
  /** The lines that earn it. */
  equations(): Equation[];
}

const mark = (code: Mark['code'], words: string, equations = (): Equation[] => []): Mark => ({
  code,
  for: words,
  equations,
});

const lastLine = (piece: Piece): Equation[] =>
  linesOf(piece)
    .slice(-1)
    .map(({ equation }) => equation);

function titleOf({ label, solution, isSum }: Piece): string {
  const what = isSum ? solution.asked.label : '';
  return [...new Set([label, what])].filter(Boolean).join(': ') || solution.asked.label;
}

/** A part's marks. Their number depends only on the problem's shape, so matched versions have one total. */
export function marksOf(part: Part): Mark[] {
  if (part.type === 'formula')
    return [
      mark('M', 'A suitable function, with the rate and the count for one period'),
      mark('A', `${part.answer} or any formula with the same value, of either sign`),
    ];
  const { pieces } = part;
  const methods = pieces.map((piece) => mark('M', titleOf(piece), () => lastLine(piece)));
  if (part.type === 'choice')
    return [...methods, mark(methods.length ? 'A' : 'B', [part.answer, part.why].filter(Boolean).join('. '))];
  const [only] = pieces;
  const setUp =
    only && pieces.length === 1 && !only.isSum
      ? [mark('M', 'A correct formula, with the right values', () => only.solution.formula)]
      : [];
  return [...setUp, ...methods, mark('A', part.answer)];
}

export const totalMarks = ({ parts }: Problem): number => parts.flatMap(marksOf).length;
