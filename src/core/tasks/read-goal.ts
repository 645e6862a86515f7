import { numberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';
import type { Model } from '../working/model.ts';
import type { Condition } from './goal.ts';

function readCondition(model: Model, text: string): Condition {
  const names = [...Object.keys(model.inputs), ...Object.keys(model.results)];
  const [, name = '', written, to = ''] =
    /^(\w+) *(<=|>=|<|>|=) *(.+)$/.exec(text) ??
    refuse(`“${text}” is not a comparison such as “fv >= 20000” or “compound > 2*simple”.`);
  if (!names.includes(name)) refuse(`There is no value “${name}”: ${model.id} has ${names.join(', ')}.`);
  const sign = written as Condition['sign'];

  const [, times = '1', of = ''] = /^(?:(-?[\d.]+) *\* *)?(\w+)$/.exec(to) ?? [];
  const input = model.inputs[name];
  if (names.includes(of) && !input?.choices?.includes(to)) return { name, sign, to: times, of };
  if (input) return { name, sign, to: input.read(to, numberStyle()) };
  if (!/^-?\d+(\.\d+)?$/.test(to)) refuse(`“${to}” is neither plain digits nor a value of ${model.id}.`);
  return { name, sign, to };
}

/** Reads an author's "rate = 4 and compound >= 2*simple". */
export const readGoal = (model: Model, text: string): Condition[] =>
  text.split(' and ').map((part) => readCondition(model, part.trim()));
