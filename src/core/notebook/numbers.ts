import type { Input, Texts } from '../inputs/input.ts';
import { shorten } from '../links/address.ts';
import { Decimal } from '../numbers/decimal.ts';
import { DEFAULT_LOCALE, type NumberStyle, numberStyle } from '../numbers/style.ts';
import { type Random, randomFrom } from '../practice/random.ts';
import { attempt, refuse } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import { readInputs } from '../working/read-inputs.ts';
import { type Solution, workOut } from '../working/solution.ts';
import type { ModelCell, QuestionCell, Spread } from './cell.ts';

const english = ({ currency }: NumberStyle): NumberStyle => numberStyle(DEFAULT_LOCALE, currency);

/** A cell's own inputs in link form. */
export function textsOf(model: Model, { inputs }: ModelCell, style: NumberStyle): Texts {
  const reading = attempt(() => readInputs(model, inputs, english(style)));
  if (reading.ok) return reading.value;
  // There is no field for the message to stand beside.
  const label = model.inputs[reading.field ?? '']?.label ?? '';
  return refuse(reading.message.includes(label) ? reading.message : `${label}: ${reading.message}`);
}

export const canVary = ({ kind }: Input): boolean => ['money', 'percent', 'years', 'count'].includes(kind);

/** The values that one input may take, numbered from 0 to `last`. */
interface Values {
  name: string;
  last: number;
  at(index: number): string;
}

const MOST_STEPS = 1_000_000;

function valuesOf(model: Model, name: string, spread: Spread, style: NumberStyle): Values {
  const input = Object.hasOwn(model.inputs, name) ? model.inputs[name] : undefined;
  if (!input || !canVary(input)) refuse(`“${shorten(name)}” is not a number that can vary in this question.`);
  const texts = spread.map((text) => input.read(text, english(style)));
  const [unit = '', ...others] = new Set(texts.map((text) => text.replace(/[-\d.]/g, '')));
  if (others.length > 0) refuse(`Give the range of “${input.label}” and its step in the same unit.`);
  const [from, to, step] = texts.map((text) => new Decimal(text.replace(unit, ''))) as [
    Decimal,
    Decimal,
    Decimal,
  ];
  if (step.lte(0)) refuse(`The step of “${input.label}” must be more than 0.`);
  if (from.gte(to)) refuse(`The range of “${input.label}” must go from a smaller number to a larger one.`);
  const last = to.minus(from).div(step).floor().toNumber();
  if (last < 1) refuse(`The step of “${input.label}” is larger than its range.`);
  if (last > MOST_STEPS) refuse(`The step of “${input.label}” is too small for its range.`);
  return { name, last, at: (index) => from.plus(step.times(index)).toFixed() + unit };
}

const rangesOf = (model: Model, { vary = {} }: QuestionCell, style: NumberStyle): Values[] =>
  Object.entries(vary)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([name, spread]) => valuesOf(model, name, spread, style));

const draw = (ranges: Values[], random: Random): Texts =>
  Object.fromEntries(ranges.map(({ name, last, at }) => [name, at(random(last + 1))]));

function answer(model: Model, { result }: QuestionCell, texts: Texts, style: NumberStyle): Solution {
  const solution = workOut(model, texts, style);
  if (result !== undefined && !Object.hasOwn(solution.results, result))
    refuse(`It asks for “${shorten(result)}”, and these numbers give no such result.`);
  return solution;
}

// Codes that have been handed in depend on this, and on every draw above.
const DRAWS = 20;

/** A question worked with the numbers that `key` draws. With no key, or if no draw has an answer, they are its own. */
export function solveQuestion(model: Model, cell: QuestionCell, style: NumberStyle, key?: string): Solution {
  const [own, ranges] = [textsOf(model, cell, style), rangesOf(model, cell, style)];
  const random = randomFrom(key ?? '');
  for (let tries = 0; key && ranges.length > 0 && tries < DRAWS; tries++) {
    const outcome = attempt(() => answer(model, cell, { ...own, ...draw(ranges, random) }, style));
    if (outcome.ok) return outcome.value;
  }
  return answer(model, cell, own, style);
}

const MOST_CORNERS = 64;
const SAMPLES = 16;

/** Tries the ends of a question's ranges together, and some values between. Gives the first fault, if any. */
export function* checkRanges(
  model: Model,
  cell: QuestionCell,
  style: NumberStyle,
): Generator<void, string | undefined> {
  const [own, ranges] = [textsOf(model, cell, style), rangesOf(model, cell, style)];
  if (ranges.length === 0) return undefined;
  const random = randomFrom('check');
  const corners = Array.from({ length: Math.min(2 ** ranges.length, MOST_CORNERS) }, (_, corner) =>
    Object.fromEntries(
      ranges.map(({ name, last, at }, bit) => [name, at((corner >> (bit % 6)) & 1 ? last : 0)]),
    ),
  );
  for (const drawn of [...corners, ...Array.from({ length: SAMPLES }, () => draw(ranges, random))]) {
    const outcome = attempt(() => answer(model, cell, { ...own, ...drawn }, style));
    if (!outcome.ok) {
      const said = Object.entries(drawn).map(
        ([name, text]) => `“${model.inputs[name]?.label}” at ${model.inputs[name]?.show(text, style)}`,
      );
      return `There is no answer with ${said.join(' and ')}. ${outcome.message}`;
    }
    yield;
  }
  return undefined;
}

/** A range to start from: about a quarter each way, in round steps. */
export function spreadAround({ kind }: Input, text: string): Spread {
  const unit = text.replace(/[-\d.]/g, '');
  const value = new Decimal(text.replace(unit, ''));
  const round = new Decimal(10).pow(value.e).div(2);
  const step =
    kind === 'percent' ? Decimal.min(round, 0.5) : kind === 'money' ? round.div(5) : new Decimal(1);
  const reach = Decimal.max(value.abs().div(4).div(step).round(), 1).times(step);
  const from = value.gt(reach) || value.isNeg() ? value.minus(reach) : value;
  return [from, value.plus(reach), step].map((end) => end.toFixed() + unit) as Spread;
}
