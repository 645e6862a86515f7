import { keepPayments } from '../inputs/frequencies.ts';
import type { Input, Range, Texts } from '../inputs/input.ts';
import { Decimal } from '../numbers/decimal.ts';
import { attempt, refuse } from '../refusal.ts';
import { type Solution, workOut } from '../working/solution.ts';
import { type Condition, reaches } from './goal.ts';
import { readGoal } from './read-goal.ts';

/** A task as its author writes it. */
export interface AuthoredTask {
  goal: string;
  /** The inputs that the reader finds, with spaces between. Any other stays as it starts, or as the goal sets it. */
  move?: string;
  /** In place of `move`: the one input to make as small, or as large, as the goal allows. */
  least?: string;
  most?: string;
  /** One way to the goal, for an input that has no slider or menu to search. */
  by?: Texts;
}

/** An example as it starts, and the controls that it offers. */
export interface Controls {
  solution: Solution;
  fields: string[];
  ranges?: Record<string, Range>;
}

export interface ProvenTask {
  goal: Condition[];
  /** The inputs that must stay as they start. */
  kept: Texts;
  /** Changes that reach the goal. */
  way: Texts;
}

const MOST_TRIES = 20_000;

function notches({ choices, label, ...input }: Input, range = input.range): string[] {
  if (choices) return choices;
  const [min, max, step] = range ?? refuse(`“${label}” has no slider to search. Give a way with “by”.`);
  const count = new Decimal(max).minus(min).divToInt(step).toNumber() + 1;
  return Array.from({ length: count }, (_, index) => new Decimal(step).times(index).plus(min).toFixed());
}

function settings(axes: [string, string[]][]): Texts[] {
  if (axes.reduce((count, [, values]) => count * values.length, 1) > MOST_TRIES)
    refuse('These sliders have too many settings to search. Give a way with “by”.');
  return axes.reduce<Texts[]>(
    (all, [name, values]) => all.flatMap((texts) => values.map((value) => ({ ...texts, [name]: value }))),
    [{}],
  );
}

/** Finds a setting of the example's own controls that meets the goal, or refuses the task. */
export function prove(task: AuthoredTask, { solution, fields, ranges }: Controls): ProvenTask {
  const { model, style } = solution;
  // As in the card, a change of compounding does not change how often money is paid.
  const texts = { ...solution.texts, ...keepPayments(solution.texts) };
  const goal = readGoal(model, task.goal);
  const extreme = task.least ?? task.most;
  const moved = (extreme ?? task.move ?? '').split(' ').filter(Boolean);
  const set = goal.filter(({ name, sign, of }) => name in texts && sign === '=' && !of);
  const control = (name: string): Input =>
    (fields.includes(name) ? model.inputs[name] : undefined) ??
    refuse(`The example has no control for “${name}”. It has ${fields.join(', ')}.`);
  const typed = Object.entries(task.by ?? {}).map(([name, text]) => [name, control(name).read(text, style)]);
  const given: Texts = Object.fromEntries([...set.map(({ name, to }) => [name, to]), ...typed]);
  for (const name of [...moved, ...Object.keys(given)]) control(name);

  const searched = moved.filter((name) => !(name in given));
  const tries = settings(searched.map((name) => [name, notches(control(name), ranges?.[name])]));
  const found = (task.most ? tries.reverse() : tries).find((changes) => {
    const outcome = attempt(() => workOut(model, { ...texts, ...given, ...changes }, style));
    return outcome.ok && reaches(outcome.value, goal);
  });
  if (!found) refuse(`No setting of ${moved.join(' and ') || 'the controls'} reaches “${task.goal}”.`);

  const way = { ...given, ...found };
  if (extreme) goal.push({ name: extreme, sign: task.least ? '<=' : '>=', to: way[extreme] ?? '' });
  if (reaches(solution, goal)) refuse(`“${task.goal}” is already met at the start.`);
  return { goal, way, kept: Object.fromEntries(Object.entries(texts).filter(([name]) => !(name in way))) };
}
