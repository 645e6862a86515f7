import type { MathSymbol } from '../expression/symbols.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { attempt, refuse } from '../refusal.ts';

/** Inputs in link form, by name: English style, no grouping. This is an example's whole state. */
export type Texts = Record<string, string>;

/** The everyday range that a slider covers. */
export type Range = [min: number, max: number, step: number];

/** What a model says about one of its inputs. */
export interface InputOptions {
  label: string;
  /** What the model's calculator page opens on. */
  sample: string;
  /** What is assumed when the input is left out. Without one, it is required. */
  fallback?: string;
  symbol?: MathSymbol;
  range?: Range;
}

export interface Input<Value = unknown> extends InputOptions {
  kind:
    'money' | 'percent' | 'years' | 'count' | 'frequency' | 'choice' | 'list' | 'moment' | 'flows' | 'rates';
  /** The least and most that `read` accepts as a number. */
  limits?: [min: number, max: number];
  /** The values offered in a menu, in link form. */
  choices?: string[];
  /** Another input that may not be lower, and so rises with this one on a card. */
  pushes?: string;
  /** Gives the menu a slider too. */
  stepped?: boolean;
  /** Whether a minus sign may be needed, which some phone keypads lack. */
  signed?: boolean;
  /** Reads what a person typed into link form, or refuses. */
  read(typed: string, style: NumberStyle): string;
  /** Reads rows as a program gives them, in an input that has rows. */
  readList?(given: unknown[], style: NumberStyle): string;
  /** Writes link form for the reader, such that `read` takes it back. */
  show(text: string, style: NumberStyle): string;
  /** Turns link form into what the model works with. */
  value(text: string, all: Texts): Value;
}

export type Inputs = Record<string, Input>;
export type Values<I extends Inputs> = { [Name in keyof I]: ReturnType<I[Name]['value']> };

export function outOfRange(label: string, range: string): never {
  return refuse(`“${label}” must be ${range}.`);
}

function readOne(input: Input, value: unknown, style: NumberStyle): string {
  if (Array.isArray(value) && input.readList) return input.readList(value, style);
  if (typeof value === 'string') return input.read(value, style);
  // In exponent form a number reads the same in every style.
  if (typeof value === 'number') return input.read(value.toExponential(), style);
  return refuse(`“${input.label}” must be given as text.`);
}

/** Reads a whole set of inputs into link form, or refuses at the first that is unknown, missing or unusable. */
export function readGiven(inputs: Inputs, given: unknown, style: NumberStyle, owner: string): Texts {
  const names = Object.keys(inputs);
  const known = `${owner} takes ${names.join(', ')}.`;
  if (typeof given !== 'object' || given === null) refuse(`The inputs must be an object: ${known}`);
  const typed = new Map<string, unknown>(Object.entries(given).filter(([, value]) => value !== undefined));
  const stray = [...typed.keys()].find((name) => !names.includes(name));
  if (stray !== undefined) refuse(`There is no input “${stray.slice(0, 64)}”: ${known}`, stray);

  const texts: Texts = {};
  for (const [name, input] of Object.entries(inputs)) {
    const value = typed.get(name);
    if (value === undefined) {
      texts[name] = input.fallback ?? refuse(`“${input.label}” (${name}) is needed.`, name);
      continue;
    }
    const reading = attempt(() => readOne(input, value, style));
    texts[name] = reading.ok ? reading.value : refuse(reading.message, name);
  }
  return texts;
}
