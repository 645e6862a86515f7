// What a topic's `problems.ts` is made of. A text is a template: "{He} borrows {pv}". See docs/practice.md.
import type { Texts } from '../inputs/input.ts';
import type { Unit } from '../numbers/format.ts';
import type { Draw } from './story.ts';

export type Draws = Record<string, Draw | string>;

/** One piece of working: the topic's model with some inputs changed, or a line of arithmetic. */
export type Move = { label: string } & ({ changes: Texts } | { arithmetic: string; unit: Unit });

/** Moves in order, each under the name by which later ones know its result. The last gives the answer. */
export type Work = Record<string, Move>;

export const solve = (label: string, changes: Texts = {}): Move => ({ label, changes });
export const sum = (label: string, arithmetic: string, unit: Unit = 'money'): Move => ({
  label,
  arithmetic,
  unit,
});

/** A step before the formula, which comes to one of the numbers that `tell` would have given. */
export interface FirstStep {
  gives: string;
  draws: Draws;
  tell: string;
  /** What the usual telling then calls that number: "the rest". Left out, `tell` takes its place. */
  called?: string;
  ask: string;
  move: Move;
}

/** Who wants what. Topics share these. */
export interface Scene {
  scene: string;
  draws: Draws;
  /** A sentence with a number that is not needed. */
  spare: string;
  first: FirstStep;
}

export interface Question {
  draws?: Draws;
  ask: string;
  work: Work;
}

export interface Offers {
  /** Under offer B, `rate2` takes the place of `rate`, and so on. */
  draws: Draws;
  tell: string;
  /** What A and B are: "Account". */
  noun: string;
  ask: string;
  best: 'most' | 'least';
  /** Asks for the difference. */
  gap: string;
  /** What is compared. Left out, it is the model's answer. */
  work?: Work;
  workB?: Work;
}

/** What a topic says in any scene. */
export interface Telling {
  /** Where it is taught: "loans#a-credit-card". */
  section: string;
  draws?: Draws;
  /** The facts. The model is given those of its inputs that this names, and then `inputs`. */
  tell: string;
  inputs?: Texts;
  ask: string;
  /** The question in the textbook's terms, the sentence that says what its answer means, and two that do not. */
  meaning: { ask: string; right: string; wrong: [string, string] };
  /** Its arithmetic may use the main `answer`. */
  side: Question;
  offers: Offers;
  change: Question & { tell: string };
}

export type Setting = Scene & Telling & { draws: Draws };

/** One telling in several scenes. Its draws are made after the scene's, or in their place. */
export function inScenes(scenes: Scene[], telling: Telling & Partial<Scene>): Setting[] {
  return scenes.map((scene) => ({ ...scene, ...telling, draws: { ...scene.draws, ...telling.draws } }));
}

export const lessonOf = ({ section }: Pick<Setting, 'section'>): string => section.replace(/#.*/, '');
