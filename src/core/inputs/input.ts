import type { MathSymbol } from '../expression/symbols.ts';
import type { NumberStyle } from '../numbers/style.ts';
import { refuse } from '../refusal.ts';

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
  kind: 'money' | 'percent' | 'years' | 'count' | 'frequency' | 'choice' | 'list';
  /** The least and most that `read` accepts as a number. */
  limits?: [min: number, max: number];
  /** The values offered in a menu, in link form. */
  choices?: string[];
  /** Gives the menu a slider too. */
  stepped?: boolean;
  /** Whether a minus sign may be needed, which some phone keypads lack. */
  signed?: boolean;
  /** Reads what a person typed into link form, or refuses. */
  read(typed: string, style: NumberStyle): string;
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
