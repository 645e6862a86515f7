import { word } from '../../expression/symbols.ts';
import { literal, named } from '../../expression/tree.ts';
import type { Input, Texts } from '../../inputs/input.ts';
import { hasRows } from '../../inputs/rows.ts';
import { numberStyle } from '../../numbers/style.ts';
import { attempt } from '../../refusal.ts';
import type { Problem } from '../problem.ts';
import { fromSlip } from './candidate.ts';
import type { Sieve } from './expand.ts';
import { leftOutAmount, linkText, MISREADS } from './misreads.ts';
import { figure, type Sum } from './sum.ts';

const MOST_ROWS = 8;
/** The budget may not reach the last rule, so those with few outcomes go first. */
const FIRST = ['cash-flow-sign', 'count-off-by-one'];
const RULES = [leftOutAmount, ...[...MISREADS].sort((a, b) => +FIRST.includes(b.id) - +FIRST.includes(a.id))];

/** A number in the question, and the inputs that another in its place would give. */
interface Field {
  node: Sum;
  input: Input;
  put(text: string): Texts;
}

function field(input: Input, text: string | undefined, put: Field['put']): Field[] {
  const { kind, label, fallback } = input;
  const value = Number(text) / (kind === 'percent' ? 100 : 1);
  if (!value || text === fallback || kind === 'frequency') return [];
  const symbol = input.symbol ?? word(label, kind === 'percent' ? 'rate' : 'years');
  const node = figure(value, { input: named(symbol, literal(value, kind === 'money' ? kind : undefined)) });
  return [{ node, input, put }];
}

function fieldsOf({ solution: { model, texts } }: Problem): Field[] {
  return Object.entries(model.inputs).flatMap(([name, input]) => {
    if (!hasRows(input)) return field(input, texts[name], (text) => ({ [name]: text }));
    const rows = input.split(texts[name] ?? '');
    return rows.slice(0, MOST_ROWS).flatMap((row) =>
      Object.entries(input.columns).flatMap(([key, column]) =>
        field(column, row[key], (text) => ({
          [name]: input.join(rows.map((each) => (each === row ? { ...row, [key]: text } : each))),
        })),
      ),
    );
  });
}

/** Where the answer comes from a search or a schedule, a misread input needs the problem solved again. */
export function* misreadAndSolve(problem: Problem, right: Sum, sieve: Sieve): Generator<void, void> {
  const fields = fieldsOf(problem);
  const setting = { problem, whole: right, inputs: fields.map(({ node }) => node) };
  for (const rule of RULES) {
    for (const { node, input, put } of fields) {
      for (const after of (rule.cost <= sieve.limit() && rule.change(node, setting)) || []) {
        if (!after) continue;
        const reading = attempt(() => input.read(linkText(after), numberStyle()));
        const wrong = reading.ok && problem.redo(put(reading.value));
        if (!wrong) continue;
        const slip = { id: rule.id, work: () => [], explain: () => rule.explain(node, after, setting) };
        sieve.take({ ...fromSlip(problem, slip, wrong, right), cost: rule.cost, stage: 0 });
        yield;
      }
    }
  }
}
