import type { Texts } from '../inputs/input.ts';
import type { Decimal } from '../numbers/decimal.ts';
import type { Line } from '../working/lines.ts';
import type { Solution } from '../working/solution.ts';
import type { Kind } from './kinds.ts';

/** One piece of a part's working. */
export interface Piece {
  label: string;
  solution: Solution;
  /** One line of arithmetic, and not the topic's model. */
  isSum: boolean;
}

interface AnyPart {
  ask: string;
  /** As a key prints it. */
  answer: string;
  /** The working that is new in this part. */
  pieces: Piece[];
}

export interface NumberPart extends AnyPart {
  type: 'number';
  solution: Solution;
  /** Other figures that a right working gives, by rounding earlier results or not. */
  alsoRight(): Decimal[];
}

export interface ChoicePart extends AnyPart {
  type: 'choice';
  choices: string[];
  right: number;
  /** Said once it is answered. */
  why?: string;
}

export interface FormulaPart extends AnyPart {
  type: 'formula';
  solution: Solution;
  hints: string[];
}

export type Part = NumberPart | ChoicePart | FormulaPart;

/** A problem of either version. Screen and paper both read it, so they agree. */
export interface Problem {
  kind: Kind;
  /** Version 1 has none. */
  level?: number;
  section?: string;
  text: string;
  /** Someone's working, which the problem is about. */
  quoted?: Line[];
  parts: Part[];
  /** The model's inputs in the story, in link form. Those that it assumes are left out. */
  inputs: Texts;
}

export const letterOf = (choice: number): string => String.fromCharCode(65 + choice);

/** "(a)", or nothing where there is only one part. */
export const partName = ({ parts }: Problem, index: number): string =>
  parts.length > 1 ? `(${letterOf(index).toLowerCase()})` : '';

/** The lines that lead to a piece's answer. */
export const linesOf = ({ solution }: Pick<Piece, 'solution'>): Line[] =>
  solution.lines().filter(({ step }) => !step.aside);
