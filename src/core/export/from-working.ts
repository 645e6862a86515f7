import type { Expression } from '../expression/tree.ts';
import type { Texts } from '../inputs/input.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { type CellFormula, minus } from './cell-formula.ts';
import { cellContent, fromExpression, type Known } from './from-expression.ts';
import type { Form, Terms } from './terms.ts';

export interface WorkingOptions {
  /** Inputs that make the model take its most general path, where its samples do not. */
  general?: Texts;
  /** Formulas for nodes that the working found by counting, searching or looking at a sign. */
  known?: Known;
}

/**
 * The page simplifies its working for yearly compounding or a rate of zero, and a workbook's cells can change. So a
 * workbook is read off a case with nothing to simplify: the samples, at frequencies that differ and have no name.
 */
function generalCase({ model, texts, style }: Solution, general: Texts = {}): Solution {
  const unnamed = ['7', '5', '11'];
  const usual = Object.entries(model.inputs).map(([name, { kind, sample }]) => {
    const isWord = kind === 'choice' || texts[name] === 'continuous';
    return [name, isWord ? texts[name] : kind === 'frequency' ? unnamed.shift() : sample];
  });
  return workOut(model, { ...(Object.fromEntries(usual) as Texts), ...general }, style);
}

/** Reads every result that is a line of working off the model's own expressions, and gives back each as shown. */
export function fromWorking(terms: Terms, options: WorkingOptions = {}): Record<string, CellFormula> {
  const { inputs, resultLines, style } = terms.live
    ? generalCase(terms.solution, options.general)
    : terms.solution;
  const nameIn = (record: object, node: Expression): string | undefined =>
    Object.entries(record).find(([, value]) => value === node)?.[0];
  const stated: Record<string, CellFormula> = {};
  const write = (line: Expression): CellFormula =>
    options.known?.(line) ?? fromExpression(cellContent(line), known, style.cents);
  const state = (name: string, line: Expression): CellFormula =>
    (stated[name] ??= terms.result(name, write(line)));

  function known(node: Expression): CellFormula | undefined {
    const [own, input] = [options.known?.(node), nameIn(inputs, node)];
    if (own ?? input) return own ?? terms.of(input as string);
    if (node.kind === 'literal') {
      const name = node.source && nameIn(resultLines, node.source);
      return name ? state(name, node.source as Expression) : undefined;
    }
    if (node.kind !== 'step' || !node.inner || node.unit === 'percent') return undefined;
    return terms.working(
      node.label + (nameIn(resultLines, node) ? ', unrounded' : ''),
      write(node),
      node.unit,
    );
  }

  for (const [name, line] of Object.entries(resultLines)) if (line) state(name, line);
  return stated;
}

/** For a model that needs no function of the spreadsheet's own. */
export const workingForm: Form = (terms) => void fromWorking(terms);

/** The same, where the interest is what lies between the start and the end as they are shown. */
export const workingWithInterest: Form = (terms) => {
  const { pv = terms.of('pv'), fv = terms.of('fv') } = fromWorking(terms);
  terms.result('interest', minus(fv, pv));
};
