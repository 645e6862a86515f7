// Where things go in the picture. Times are places on the ruler, and amounts are floats.
import type { Ruler } from '../../core/models/timeline/ruler.ts';

/** What must fit: the times, and the tallest bar on each side of the line. */
export interface Extent {
  from: number;
  to: number;
  up: number;
  down: number;
}

export interface Frame extends Extent {
  width: number;
  height: number;
  ruler: Ruler;
  x(place: number): number;
  /** Money in stands on the band that holds the times, and money out hangs under it. */
  y(amount: number, side: number): number;
  /** The band's top and bottom. */
  band: [number, number];
  perPixel: { years: number; money: number };
}

/** Room above the bars, for arcs and labels. */
const HEAD = 0.28;
const [BAND, LABEL, RATES] = [20, 14, 18];

export const widest = (a: Extent, b: Extent): Extent => ({
  from: Math.min(a.from, b.from),
  to: Math.max(a.to, b.to),
  up: Math.max(a.up, b.up),
  down: Math.max(a.down, b.down),
});

export function frameOf(extent: Extent, ruler: Ruler, width: number, height: number): Frame {
  const { from, to, up, down } = extent;
  const margin = width < 500 ? 30 : 56;
  const years = (to - from) / (width - 2 * margin);
  const room = height * (1 - HEAD) - BAND - RATES - (down > 0 ? LABEL : 0);
  const money = (up + down || 1) / room;
  const top = height * HEAD + (up + down > 0 ? up / money : room);
  return {
    ...extent,
    width,
    height,
    ruler,
    x: (place) => margin + (place - from) / years,
    y: (amount, side) => (side < 0 ? top + BAND : top) - amount / money,
    band: [top, top + BAND],
    perPixel: { years, money },
  };
}

export interface Label {
  x: number;
  y: number;
  text: string;
  quantity?: string;
}

export const widthOf = (text: string): number => text.length * 6.6 + 6;

/** Keeps each label inside the frame, and leaves out any that would cover an earlier one. */
export function spaced(labels: Label[], { width }: Frame): Label[] {
  const kept: Label[] = [];
  for (const label of labels) {
    const half = widthOf(label.text) / 2;
    const x = Math.max(half, Math.min(width - half, label.x));
    const covers = (other: Label): boolean =>
      Math.abs(other.y - label.y) < 13 && Math.abs(other.x - x) < half + widthOf(other.text) / 2;
    if (!kept.some(covers)) kept.push({ ...label, x });
  }
  return kept;
}
