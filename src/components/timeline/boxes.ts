import { type Bar, tipOf } from './bars.ts';
import type { Frame } from './frame.ts';

/** How far from a bar, in pixels, a finger still takes hold of it. */
export const REACH = 16;

export interface Box {
  bar: Bar;
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** One box for each bar, or for each run of a row's bars that a finger could not tell apart. The narrowest lie on top. */
export function boxesOf(bars: Bar[], frame: Frame): Box[] {
  const boxes: Box[] = [];
  const latest = new Map<number, Box>();
  for (const bar of bars) {
    const ends = [frame.y(bar.base, bar.side), tipOf(bar, frame) - (bar.covered ? 0 : bar.side * REACH)];
    const [middle, top, bottom] = [frame.x(bar.place), Math.min(...ends), Math.max(...ends)];
    const last = latest.get(bar.flow.row);
    if (last && last.right > middle && !bar.base && !last.bar.base) {
      Object.assign(last, {
        right: middle + REACH,
        top: Math.min(last.top, top),
        bottom: Math.max(last.bottom, bottom),
      });
    } else {
      const box = { bar, left: middle - REACH, right: middle + REACH, top, bottom };
      boxes.push(box);
      latest.set(bar.flow.row, box);
    }
  }
  return boxes.sort((a, b) => Math.round(b.right - b.left - (a.right - a.left)));
}
