import type { Expression } from '../../core/expression/tree.ts';
import type { Range } from '../../core/inputs/input.ts';
import { readInputs } from '../../core/working/read-inputs.ts';
import { findModel } from '../topics/models.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { refuse } from '../../core/refusal.ts';
import { type Puzzle, type Series, stopsUpTo, sweep } from './puzzle.ts';

/** Another curve: its label, and the result or inputs in which it differs. */
type Variation = { label: string; of?: string } & Record<string, string>;

/** A guess as its author writes it. */
export interface Authored {
  model: string;
  of: string;
  range: Range;
  along?: string;
  /** Values of `along` to pass through on the way, with spaces between. Left out, it runs from 0. */
  through?: string;
  /** The value of `along` up to which the curve is drawn before the guess. */
  known?: string;
  beside?: Variation;
  trap?: Variation | 'straight';
  [input: string]: unknown;
}

/** Turns an author's attributes into a puzzle, or refuses one that could not be drawn or guessed. */
export function compose(authored: Authored): Puzzle {
  const { model: id, of, range, along = 'years', through, known, beside, trap, ...inputs } = authored;
  const [model, style] = [findModel(id), numberStyle()];
  const series = ({ label, of: result = of, ...changed }: Variation): Series => ({
    label,
    of: result,
    texts: readInputs(model, { ...inputs, ...changed }, style),
  });
  const truth = series({ label: 'Answer' });
  const input =
    model.inputs[along] ?? refuse(`Set “along” to one of ${Object.keys(model.inputs).join(', ')}.`);
  const end = truth.texts[along] ?? '';
  if (!through && input.kind !== 'years' && input.kind !== 'count')
    refuse(`List the values of “${along}” on the way to ${end} in “through”.`);
  const stops = through
    ? [...through.split(' ').map((text) => input.read(text, style)), end]
    : stopsUpTo((input.value(end, truth.texts) as Expression).value);

  const puzzle: Puzzle = {
    model: id,
    along,
    stops,
    named: Boolean(through),
    known: known === undefined ? 0 : stops.indexOf(known),
    range,
    truth,
    ...(beside && { beside: series(beside) }),
    ...(trap && { trap: trap === 'straight' ? trap : series(trap) }),
  };
  if (puzzle.known < 0 || puzzle.known === stops.length - 1)
    refuse(`“known” is one of ${stops.slice(0, -1).join(', ')}.`);
  if (!Array.isArray(range) || !(range[0] < range[1] && range[2] > 0))
    refuse('“range” is the value axis, as [lowest, highest, step].');

  const { value } = sweep(puzzle, style);
  for (const drawn of [truth, puzzle.beside, puzzle.trap]) {
    if (typeof drawn !== 'object') continue;
    const outside = stops.map((_, stop) => value(drawn, stop)).find((y) => y.lt(range[0]) || y.gt(range[1]));
    if (outside) refuse(`The curve “${drawn.label}” reaches ${outside.toDP(2).toFixed()}, outside “range”.`);
  }
  return puzzle;
}
