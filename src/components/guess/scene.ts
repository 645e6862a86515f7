import { formatValue } from '../../core/numbers/format.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { coordinate } from '../../core/figures/over-time.ts';
import type { Axis, Mark, Point, Scene } from '../../core/figures/scene.ts';
import type { Puzzle, Series, Sweep } from './puzzle.ts';

const BEND_POINTS = 16;

const placesOf = ({ stops, named }: Puzzle): number[] =>
  stops.map((text, index) => (named ? index : Number(text)));

/** Carries on from the known curve at its slope, as far as it can without doubling back, and ends on `end`. */
function bend(known: Point[], end: Point): Point[] {
  const [x, y] = known.at(-1) ?? end;
  const [run, rise] = [end[0] - x, end[1] - y];
  const before = known.at(-2);
  const ahead = before ? ((y - before[1]) / (x - before[0])) * run : rise;
  const lead = rise && rise * Math.max(0, Math.min(2, ahead / rise));
  return Array.from({ length: BEND_POINTS + 1 }, (_, index) => {
    const part = index / BEND_POINTS;
    return [x + run * part, y + lead * part + (rise - lead) * part ** 2];
  });
}

/** The first stretch of a curve, carried on to `end` or until it leaves the axis. */
function straightOn([[x, y] = [0, 0], next = [1, 0]]: Point[], end: number, [low, high]: number[]): Point[] {
  const slope = (next[1] - y) / (next[0] - x);
  const edge = slope ? x + (((slope > 0 ? high : low) ?? 0) - y) / slope : end;
  return [x, Math.min(end, edge)].map((at) => [at, y + slope * (at - x)]);
}

/** `height` is the guess as a coordinate; without one, no guess is drawn. */
export function guessScene(
  puzzle: Puzzle,
  { input, result, value }: Sweep,
  { height, revealed }: { height?: number; revealed: boolean },
  style: NumberStyle,
): Scene {
  const { stops, named, known, range, truth, beside, trap } = puzzle;
  const places = placesOf(puzzle);
  const [start = 0, end = 1] = [places[0], places.at(-1)];
  const curve = (series: Series, count = stops.length): Point[] =>
    places.slice(0, count).map((at, stop) => [at, coordinate(value(series, stop))]);
  const name = (stop: number): string => input.show(stops[stop] ?? '', style);
  const drawn = curve(truth, revealed ? stops.length : known + 1);

  const marks: Mark[] = [];
  if (beside) marks.push({ type: 'line', quantity: 'pv', label: beside.label, points: curve(beside) });
  if (revealed && trap) {
    const [label, points] =
      trap === 'straight' ? ['Straight\nline', straightOn(drawn, end, range)] : [trap.label, curve(trap)];
    marks.push({ type: 'line', quantity: 'plain', stroke: 'thin', label, points });
  }
  if (height !== undefined) {
    const points = bend(drawn.slice(0, known + 1), [end, height]);
    marks.push(
      { type: 'line', quantity: 'rate', stroke: 'dashed', label: 'Your\nguess', points },
      { type: 'dots', quantity: 'rate', points: points.slice(-1) },
    );
  }
  marks.push(
    { type: 'line', quantity: 'fv', label: revealed ? truth.label : undefined, points: drawn },
    { type: 'dots', quantity: 'fv', points: named ? drawn : drawn.slice(-1) },
  );

  const x: Axis = named
    ? { unit: 'number', ticks: places.map((at) => [at, name(at).replace(/ |(-)/, '$1\n')]) }
    : { unit: input.kind === 'years' ? 'years' : 'count' };
  return {
    description: revealed
      ? 'The curve now runs all the way to the answer.'
      : 'The curve is drawn only as far as its dot. Where does it end?',
    x: { ...x, domain: [start, end] },
    y: { unit: result.unit, domain: [range[0], range[1]] },
    marks,
    stops: places.slice(0, drawn.length),
    readout: (stop) =>
      `${input.label} ${name(stop)}: ${formatValue(value(truth, stop), result.unit, style, result.places)}.`,
  };
}
