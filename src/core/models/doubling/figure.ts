import type { model } from './model.ts';
import { formatValue } from '../../numbers/format.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { BREAK, type Mark, type Point, type Scene } from '../../figures/scene.ts';

const DOUBLINGS = [1, 2, 3, 4];
const USUAL_YEARS = 40;
const PIECES = 32;

/** The usual years, unless that would miss the first doubling or crowd all of them into a corner. */
function horizonFor(once: number): number {
  let horizon = USUAL_YEARS;
  while (horizon < once) horizon *= 2;
  while (horizon > 3 * DOUBLINGS.length * once) horizon /= 2;
  return horizon;
}

/** The curve of growth, with a mark at each doubling. The axes hold still, so a higher rate is a steeper curve. */
export function figure({ answer, style }: SolutionOf<typeof model>): Scene {
  const once = answer.toNumber();
  const horizon = horizonFor(once);
  const shown = Math.min(DOUBLINGS.length, horizon / once);
  const after = (doublings: number): Point => [doublings * once, 2 ** doublings];
  const curve = Array.from({ length: PIECES + 1 }, (_, index) => after((shown * index) / PIECES));
  const reached = DOUBLINGS.filter((count) => count <= shown);
  const notes = DOUBLINGS.map((count): Mark => ({
    type: 'note',
    quantity: 'years',
    at: after(Math.min(count, shown)),
    text: count > shown ? '' : formatValue(answer.times(count), 'number', style, 1),
    anchor: 'end',
    dy: count === DOUBLINGS.length ? -8 : -10,
  }));
  return {
    description: 'Each dot is a doubling, marked with its year. They come at equal gaps in time.',
    x: { unit: 'years', domain: [0, horizon] },
    y: { unit: 'number', domain: [0, 17], ticks: DOUBLINGS.map((count) => [2 ** count, `× ${2 ** count}`]) },
    marks: [
      { type: 'area', quantity: 'fv', points: curve.map(([x, y]) => [x, 0, y]) },
      {
        type: 'line',
        quantity: 'years',
        stroke: 'thin',
        points: reached.flatMap((count): Point[] => [[count * once, 0], after(count), BREAK]),
      },
      { type: 'line', quantity: 'fv', points: curve },
      { type: 'dots', quantity: 'years', points: reached.map(after) },
      ...notes,
    ],
    stops: reached.map((count) => count * once),
    readout: (stop) =>
      `After ${formatValue(answer.times(stop + 1), 'years', style)}: ${2 ** (stop + 1)} times the starting amount.`,
  };
}
