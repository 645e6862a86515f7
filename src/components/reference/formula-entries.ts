import type { Texts } from '../../core/inputs/input.ts';
import { sampleTexts } from '../../core/working/read-inputs.ts';
import { MODELS } from '../../core/models/index.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { type Solution, workOut } from '../../core/working/solution.ts';

export interface FormulaEntry {
  title: string;
  /** The inputs that differ from the calculator's own, for a link to it. */
  changes: Texts;
  /** What this form of the formula takes for granted. */
  assumes: string;
  solution: Solution;
}

function assumptions({ texts: { n, m, pmt, timing = 'end' } }: Solution): string {
  const yearly = n === '1' ? 'Compounded yearly.' : '';
  const pays = m !== undefined && pmt !== '0';
  const often = m === 'same' ? 'compounding period' : 'period';
  return `${yearly} ${pays ? `One payment at the ${timing === 'end' ? 'end' : 'start'} of each ${often}.` : ''}`.trim();
}

/** The formulas of a lesson's models, read off each one's sample problem. */
export function formulaEntries(lesson: string): FormulaEntry[] {
  return MODELS.filter((model) => model.lesson === lesson).flatMap((model) =>
    [[model.title, {}] as const, ...(model.formulaCases ?? [])].map(([title, changes]) => {
      const solution = workOut(model, { ...sampleTexts(model), ...changes }, numberStyle());
      return { title, changes, assumes: assumptions(solution), solution };
    }),
  );
}
