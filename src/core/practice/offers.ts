import { literal, subtract } from '../expression/tree.ts';
import type { Solution } from '../working/solution.ts';
import { askFor, choicePart, lastOf } from './parts.ts';
import type { Part, Piece } from './problem.ts';
import { solve } from './setting.ts';
import { inWords } from './values.ts';
import { carried, type Carry, type Drawn, run, solveSum } from './work.ts';

/** Each offer's working. */
function bothOffers(drawn: Drawn, carry: Carry): [Piece[], Piece[]] {
  const { noun, work = { answer: solve('') }, workB = work } = drawn.setting.offers;
  const seconds = Object.entries(drawn.values).flatMap(([name, text]): [string, string][] =>
    name.endsWith('2') ? [[name.slice(0, -1), text]] : [],
  );
  const underB = { ...drawn, values: { ...drawn.values, ...Object.fromEntries(seconds) } };
  const named = (letter: string, pieces: Piece[]): Piece[] =>
    pieces.map((piece) => ({ ...piece, label: `${noun} ${letter}` }));
  return [named('A', run(drawn, work, carry)), named('B', run(underB, workB, carry))];
}

function difference([a, b]: [Piece[], Piece[]], carry: Carry): Piece {
  const { asked, style } = lastOf(a);
  const [x, y] = [a, b].map((pieces) => literal(carried(lastOf(pieces), carry), asked.unit));
  if (!x || !y) throw new Error('Two offers are needed.');
  const expression = x.value.gt(y.value) ? subtract(x, y) : subtract(y, x);
  return { label: '', solution: solveSum('The difference', expression, asked.unit, style), isSum: true };
}

/** Whether the offers differ by enough that no fair rounding changes which is better. */
export function isClearChoice(drawn: Drawn): boolean {
  const { answer, asked }: Solution = difference(bothOffers(drawn, 'printed'), 'printed').solution;
  return answer.gte(asked.unit === 'money' ? 2 : 0.05);
}

/** Which is better, and by how much. */
export function offerParts(drawn: Drawn): Part[] {
  const { noun, ask, gap, best } = drawn.setting.offers;
  const say = (template: string): string => inWords(template, drawn.values, drawn.style);
  const offers = bothOffers(drawn, 'printed');
  const aIsMore = lastOf(offers[0]).answer.gt(lastOf(offers[1]).answer);
  return [
    choicePart(say(ask), [`${noun} A`, `${noun} B`], aIsMore === (best === 'most') ? 0 : 1, offers.flat()),
    askFor(say(gap), (carry) => [difference(carry === 'printed' ? offers : bothOffers(drawn, carry), carry)]),
  ];
}
