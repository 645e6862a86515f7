import type { Point } from './scene.ts';

/** A level line, such as a goal or a limit. */
export function level(height: number, end: number, start = 0): Point[] {
  return [
    [start, height],
    [end, height],
  ];
}
