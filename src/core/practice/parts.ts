import { type Decimal, round } from '../numbers/decimal.ts';
import { formatValue } from '../numbers/format.ts';
import type { Solution } from '../working/solution.ts';
import { type ChoicePart, letterOf, type NumberPart, type Piece } from './problem.ts';
import type { Work } from './setting.ts';
import { inWords } from './values.ts';
import { type Carry, type Drawn, run } from './work.ts';

const CARRIES: Carry[] = ['printed', 'answered', 'exact'];
const HOW_FINELY: Record<string, string> = {
  percent: ' Round to two decimal places.',
  years: ' Give the time in years, to two decimal places.',
};

export const lastOf = (pieces: Piece[]): Solution => (pieces.at(-1) as Piece).solution;

/** Asks for the last result of some working. The first `earlier` pieces belong to parts before this one. */
export function askFor(ask: string, working: (carry: Carry) => Piece[], earlier = 0): NumberPart {
  const pieces = working('printed');
  const solution = lastOf(pieces);
  const { unit } = solution.asked;
  const places = solution.answer.toDP(10).dp();
  const finely = unit === 'money' ? solution.style.cents : 2;
  const under = (carry: Carry): Solution => (carry === 'printed' ? solution : lastOf(working(carry)));
  let fair: Decimal[] | undefined;
  return {
    type: 'number',
    ask: ask + (places <= 2 ? '' : (HOW_FINELY[unit] ?? '')),
    answer: formatValue(
      solution.answer,
      unit,
      solution.style,
      unit in HOW_FINELY ? Math.min(places, 2) : undefined,
    ),
    pieces: pieces.slice(earlier),
    solution,
    alsoRight: () => (fair ??= CARRIES.map((carry) => round(under(carry).answer, finely))),
  };
}

export const numberPart = (drawn: Drawn, ask: string, work: Work, earlier = 0): NumberPart =>
  askFor(inWords(ask, drawn.values, drawn.style), (carry) => run(drawn, work, carry), earlier);

export function choicePart(ask: string, choices: string[], right: number, pieces: Piece[] = []): ChoicePart {
  const chosen = choices[right] ?? '';
  // "Bank B" and "Line 3" say which they are. A sentence is known by its letter.
  return { type: 'choice', ask, choices, right, pieces, answer: isNamed(choices) ? chosen : letterOf(right) };
}

/** Whether the choices are short names, which need no letters. */
export const isNamed = (choices: string[]): boolean => choices.every((choice) => !choice.endsWith('.'));
