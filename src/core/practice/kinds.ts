/** The kinds of problem, three to a level. Links depend on this order. */
export const KINDS = [
  ...(['plain', 'spare-number', 'meaning'] as const),
  ...(['first-step', 'side-result', 'wrong-line'] as const),
  ...(['offers', 'change', 'exam'] as const),
];
export type Kind = (typeof KINDS)[number] | 'formula';

export const LEVELS = [1, 2, 3];
/** In place of a level: the answer is to be a spreadsheet's formula. */
export const FORMULAS = 4;

export const levelName = (level: number): string => (level === FORMULAS ? 'formulas' : String(level));

/** What a seed fixes besides the numbers. Two problems of one shape are equally hard. */
export interface Shape {
  kind: Kind;
  level: number;
  /** Which of the topic's settings. */
  setting: number;
}

/** Seeds that differ by a multiple of this have the same shape. */
export const shapesOf = (settings: number): number => KINDS.length * settings;

/** Seeds in a row go through the kinds, and through the settings. */
export function shapeOf(seed: number, settings: number, wanted?: number): Shape {
  const place = seed % KINDS.length;
  const level = wanted ?? Math.floor(place / 3) + 1;
  return {
    kind: KINDS[3 * (level - 1) + (place % 3)] ?? 'formula',
    level,
    setting: (place + Math.floor(seed / KINDS.length)) % settings,
  };
}
