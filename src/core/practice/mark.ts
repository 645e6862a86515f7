import type { Diagnosis } from '../diagnosis/diagnosis.ts';
import { mark } from '../diagnosis/mark.ts';
import { markChoice, markFairFigure, markFormula } from './own-mark.ts';
import type { Part } from './problem.ts';

/** The verdict that the page gives, without its search for the slip. */
export function markPart(part: Part, typed: string): Diagnosis {
  if (part.type === 'choice') return markChoice(part, typed);
  if (part.type === 'formula') return markFormula(part, typed);
  return markFairFigure(part, typed) ?? mark(part.solution, typed);
}
