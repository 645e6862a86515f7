import type { Input, Range, Texts } from '../../core/inputs/input.ts';
import { findModel } from '../topics/models.ts';
import { Decimal } from '../../core/numbers/decimal.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { refuse } from '../../core/refusal.ts';
import type { Result } from '../../core/working/model.ts';
import { workOut } from '../../core/working/solution.ts';

/** One result of a model, with every input in link form. */
export interface Series {
  label: string;
  of: string;
  texts: Texts;
}

/** What the reader is asked: where a result ends up as one input runs through `stops`. */
export interface Puzzle {
  model: string;
  along: string;
  stops: string[];
  /** The stops are named and evenly spaced, where otherwise they lie on a scale. */
  named: boolean;
  /** The index of the last stop that is drawn before the guess. */
  known: number;
  /** The value axis, and the notches of a drag. */
  range: Range;
  truth: Series;
  /** Drawn from the start, as something to judge by. */
  beside?: Series;
  /** Drawn at the reveal: where the tempting reasoning leads. */
  trap?: Series | 'straight';
}

/** A puzzle in the reader's currency. Each value is worked out when it is first wanted. */
export interface Sweep {
  input: Input;
  result: Result;
  value(series: Series, stop: number): Decimal;
  answer(): Decimal;
}

const MOST_STOPS = 40;

/** Whole numbers from 0 to `end`, and `end` itself. */
export function stopsUpTo(end: Decimal): string[] {
  const stride = Math.max(1, Math.ceil(end.toNumber() / MOST_STOPS));
  const before = Array.from({ length: Math.ceil(end.toNumber() / stride) }, (_, index) => index * stride);
  return [...before, end].map((stop) => new Decimal(stop).toFixed());
}

export function sweep({ model: id, along, stops, truth }: Puzzle, style: NumberStyle): Sweep {
  const model = findModel(id);
  const missing = (kind: string, name: string, known: object): never =>
    refuse(`There is no ${kind} “${name}”: ${id} has ${Object.keys(known).join(', ')}.`);
  const worked = new Map<Series, Decimal[]>();

  function value(series: Series, stop: number): Decimal {
    const values = worked.get(series) ?? [];
    worked.set(series, values);
    const work = (): Decimal => {
      const { results } = workOut(model, { ...series.texts, [along]: stops[stop] ?? '' }, style);
      return results[series.of] ?? missing('result', series.of, results);
    };
    return (values[stop] ??= work());
  }

  return {
    input: model.inputs[along] ?? missing('input', along, model.inputs),
    result: model.results[truth.of] ?? missing('result', truth.of, model.results),
    value,
    answer: () => value(truth, stops.length - 1),
  };
}
