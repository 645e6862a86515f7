import type { Texts } from '../inputs/input.ts';
import { type NumberStyle, numberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import { showValue } from '../working/values.ts';
import { type Shape, shapeOf } from './kinds.ts';
import { MAKERS } from './makers.ts';
import { isClearChoice } from './offers.ts';
import { person } from './people.ts';
import { wordProblem } from './practice.ts';
import type { Problem } from './problem.ts';
import type { ProblemRef } from './progress.ts';
import { type Random, randomFrom } from './random.ts';
import type { Setting } from './setting.ts';
import type { PracticeTopic } from './story.ts';
import { type Drawn, inputsOf, solveInputs } from './work.ts';

const TRIES = 30;

export const settingsOf = ({ model, problems }: PracticeTopic): Setting[] =>
  problems ?? refuse(`“${model.title}” has no version 2 problems yet.`);

function drawValues(setting: Setting, { kind }: Shape, random: Random): Texts {
  const own = kind === 'offers' || kind === 'change' ? [setting[kind]] : [setting.first, setting.side];
  const values = person(random);
  for (const { draws = {} } of [setting, ...own])
    for (const [name, draw] of Object.entries(draws))
      values[name] = typeof draw === 'string' ? draw : draw(random, values);
  return values;
}

/** A seed's numbers, which are the same in every number style. */
export function drawProblem(
  topic: PracticeTopic,
  { seed, level }: Pick<ProblemRef, 'seed' | 'level'>,
): Omit<Drawn, 'style'> & { shape: Shape; random: Random } {
  const { model } = topic;
  const settings = settingsOf(topic);
  const shape = shapeOf(seed, settings.length, level);
  const setting = settings[shape.setting] as Setting;
  const random = randomFrom(`2 ${model.id} ${shape.kind} ${seed}`);
  for (let tries = 1; ; tries++) {
    const drawn = { model, setting, values: drawValues(setting, shape, random) };
    if (shape.kind !== 'offers' || tries === TRIES || isClearChoice({ ...drawn, style: numberStyle() }))
      return { ...drawn, shape, random };
  }
}

function firstVersion(topic: PracticeTopic, seed: number, style: NumberStyle): Problem {
  const { text, inputs } = wordProblem(topic, seed, style);
  const solution = solveInputs(topic.model, inputs, style);
  const answer = showValue(solution, solution.asked.name).text;
  const pieces = [{ label: '', solution, isSum: false }];
  return {
    kind: 'plain',
    text,
    inputs,
    parts: [{ type: 'number', ask: '', answer, pieces, solution, alsoRight: () => [] }],
  };
}

/** The problem that a reference names, with its working. */
export function poseProblem(
  topic: PracticeTopic,
  ref: Omit<ProblemRef, 'topic'>,
  style: NumberStyle,
): Problem {
  if ((ref.version ?? 1) === 1) return firstVersion(topic, ref.seed, style);
  const { shape, random, ...drawn } = drawProblem(topic, ref);
  const made = MAKERS[shape.kind]({ ...drawn, style }, random);
  return {
    ...made,
    kind: shape.kind,
    level: shape.level,
    section: drawn.setting.section,
    inputs: inputsOf(drawn),
  };
}
