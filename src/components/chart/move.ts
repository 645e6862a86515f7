import { setText } from '../live-text/set-text.ts';
import type { Axes } from './axes.ts';
import { spread, textWidth } from './labels.ts';
import { pixel, place, set } from './place.ts';
import { lookOf, type Mark, type Scene } from '../../core/figures/scene.ts';

/** A figure that Plot has drawn, with Plot's scales and the element of each mark. */
export interface Drawing {
  svg: Element;
  axes: Axes;
  x(value: number): number;
  y(value: number): number;
  marks: Element[];
  labels: Element[];
  /** Relabels the value axis in place, if that is needed and the new labels fit. */
  stretchTo(scene: Scene): void;
}

type Shape = Exclude<Mark, { type: 'note' }>;

/** A path's `d` is a style, so changing it restyles the mark. Only a mark in several pieces needs one. */
export function tagOf(mark: Mark): 'text' | 'path' | 'polyline' | 'polygon' {
  if (mark.type === 'note') return 'text';
  if (mark.type === 'dots' || mark.points.some((point) => Number.isNaN(point[0]))) return 'path';
  return mark.type === 'line' ? 'polyline' : 'polygon';
}

export function pathOf({ type, points }: Shape, { x, y }: Pick<Drawing, 'x' | 'y'>): string {
  let [path, out, back] = ['', '', ''];
  const close = (): void => {
    if (out) path += `M${out.slice(1)}${back}${type === 'line' ? '' : 'Z'}`;
    out = back = '';
  };
  for (const point of points) {
    const isGap = Number.isNaN(point[0]);
    if (!isGap) {
      const left = pixel(x(point[0]));
      out += `L${left},${pixel(y(point[2] ?? point[1]))}`;
      if (point[2] !== undefined) back = `L${left},${pixel(y(point[1]))}${back}`;
    }
    if (isGap || type === 'dots') close();
  }
  close();
  return path;
}

function cornersOf({ points }: Shape, { x, y }: Drawing): string {
  let [out, back] = ['', ''];
  for (const point of points) {
    const left = pixel(x(point[0]));
    out += `${left},${pixel(y(point[2] ?? point[1]))} `;
    if (point[2] !== undefined) back = `${left},${pixel(y(point[1]))} ${back}`;
  }
  return out + back;
}

function placeNote(
  element: Element,
  { at, text, anchor = 'middle', dy = 0 }: Extract<Mark, { type: 'note' }>,
  drawing: Drawing,
): void {
  const { x, y, axes } = drawing;
  const width = textWidth(text);
  const before = { start: 0, middle: width / 2, end: width }[anchor];
  const left = Math.max(x(axes.x[0]) + before, Math.min(x(at[0]), axes.width - width + before));
  const top = Math.max(7, Math.min(y(at[1]) + dy, y(axes.y[0]) - 7));
  if (text) place(element, left, top);
  setText(element, text);
}

/** Shifts the marks through Plot's scales: far cheaper than plotting again. */
export function moveMarks(drawing: Drawing, scene: Scene): void {
  const { x, y, axes } = drawing;
  const ends: { x: number; y: number; text: string }[] = [];
  scene.marks.forEach((mark, index) => {
    const element = drawing.marks[index];
    if (mark.type === 'note') return element && placeNote(element, mark, drawing);
    if (tagOf(mark) === 'path') set(element, 'd', pathOf(mark, drawing));
    else set(element, 'points', cornersOf(mark, drawing));
    if (!mark.label) return;
    const [across = axes.x[1], bottom = 0, top = bottom] =
      (mark.points as number[][]).findLast(([at]) => !Number.isNaN(at)) ?? [];
    ends.push({ x: x(across), y: (y(bottom) + y(top)) / 2, text: mark.label });
  });
  const left = Math.max(...ends.map((end) => end.x)) + 6;
  spread(ends, 2, y(axes.y[0]) + 4).forEach((top, index) => place(drawing.labels[index], left, top));
}

/** Two scenes with the same outline can share a drawing, if its value axis holds them both. */
export function outline(scene: Scene, { x, width, height }: Axes): string {
  const marks = scene.marks.map(
    (mark) =>
      tagOf(mark) +
      mark.type +
      mark.quantity +
      lookOf(mark) +
      (mark.type === 'note' ? mark.anchor : mark.label),
  );
  return JSON.stringify([x, width, height, scene.x, scene.y]) + marks.join();
}
