import type { Mark, Scene } from '../../core/figures/scene.ts';

export type Domain = [number, number];

/** What Plot must draw afresh when it changes: the axes and the size. */
export interface Axes {
  x: Domain;
  y: Domain;
  width: number;
  height: number;
}

const ROUND_NUMBERS = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10];
/** At rest, an axis shrinks once the marks use less of it than this. */
const LEAST_FILL = 0.4;
/** An axis that must grow during a drag grows by this much more, so that it does so seldom. */
const HEADROOM = 1.4;

/** During a drag, an axis holds still until the marks are all but invisible on it. */
const LEAST_FILL_MOVING = 0.03;

function roundOut(value: number): number {
  if (value === 0) return 0;
  const scale = 10 ** Math.floor(Math.log10(Math.abs(value)));
  return Math.sign(value) * scale * (ROUND_NUMBERS.find((round) => round * scale >= Math.abs(value)) ?? 10);
}

function extents(marks: Mark[]): { x: Domain; y: Domain } {
  let [left, right, low, high] = [Infinity, -Infinity, 0, 0];
  for (const mark of marks) {
    if (mark.type === 'note') continue;
    // By index: this runs for every point of every move, and taking an array apart is slow.
    for (const point of mark.points) {
      if (Number.isNaN(point[0])) continue;
      const top = point[2] ?? point[1];
      left = Math.min(left, point[0]);
      right = Math.max(right, point[0]);
      low = Math.min(low, point[1], top);
      high = Math.max(high, point[1], top);
    }
  }
  return { x: left === Infinity ? [0, 0] : [left, right], y: [low, high] };
}

const holds = (outer: Domain, inner: Domain): boolean => outer[0] <= inner[0] && inner[1] <= outer[1];
const span = ([low, high]: Domain): number => high - low;
const withRoom = (domain: Domain): Domain => (span(domain) > 0 ? domain : [domain[0], domain[0] + 1]);

/**
 * The axes for a scene. They hold still while the marks fit, so that the curve moves and not the
 * scale, and tighten only once the reader pauses. Nothing if the numbers are too large to draw.
 */
export function domainsFor(
  scene: Scene,
  held: Axes | undefined,
  resting: boolean,
): Pick<Axes, 'x' | 'y'> | undefined {
  const needed = extents(scene.marks);
  if (![...needed.x, ...needed.y].every((value) => Math.abs(value) < 1e300)) return undefined;
  const moving = held && !resting;

  let x = withRoom(needed.x);
  if (moving && held.x[0] === x[0]) x = holds(held.x, x) ? held.x : [x[0], roundOut(x[1] * HEADROOM)];

  const room = moving ? HEADROOM : 1;
  const keeps = held && holds(held.y, needed.y) && (moving || span(needed.y) >= LEAST_FILL * span(held.y));
  const y = keeps ? held.y : withRoom([roundOut(needed.y[0] * room), roundOut(needed.y[1] * room)]);
  return { x: scene.x.domain ?? x, y: scene.y.domain ?? y };
}

/**
 * During a drag: what to multiply a drawn axis by so that it holds the marks. It stays at `current` while that
 * will do, and is otherwise 1, 2 or 5 times a power of ten, so that the ticks keep their places and stay round.
 */
export function stretchFor(scene: Scene, drawn: Domain, current: number): number | undefined {
  const needed = extents(scene.marks).y;
  const least = Math.max(...needed.map((end, side) => end && Math.abs(end / (drawn[side] ?? 0))));
  if (least === 0 || (least <= current && least >= LEAST_FILL_MOVING * current)) return current;
  if (!Number.isFinite(least)) return undefined;
  const scale = 10 ** Math.floor(Math.log10(least));
  return scale * ([1, 2, 5].find((round) => round * scale >= least) ?? 10);
}
