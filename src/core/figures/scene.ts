import type { Quantity } from '../expression/symbols.ts';
import type { Unit } from '../numbers/format.ts';

/** Coordinates are the one place where money is a float. */
export type Point = [x: number, y: number];
export type Band = [x: number, bottom: number, top: number];

/** Breaks a line or an area, so that one mark can be many bars. */
export const GAP: Band = [NaN, NaN, NaN];
export const BREAK: Point = [NaN, NaN];

interface Painted {
  quantity: Quantity;
  /** Written in the right margin, level with the mark's last point. "\n" breaks it; keep lines to 12 letters. */
  label?: string;
}

export type Mark =
  | (Painted & { type: 'area'; points: Band[]; tone?: 'light' | 'mid' | 'strong' })
  | (Painted & { type: 'line'; points: Point[]; stroke?: 'solid' | 'dashed' | 'thin' })
  | (Painted & { type: 'dots'; points: Point[] })
  /** A few words inside the frame, `dy` pixels below a point. Empty text hides it. */
  | {
      type: 'note';
      quantity: Quantity;
      at: Point;
      text: string;
      anchor?: 'start' | 'middle' | 'end';
      dy?: number;
    };

/** The class that styles a mark. */
export const lookOf = (mark: Mark): string =>
  mark.type === 'area' ? (mark.tone ?? 'light') : mark.type === 'line' ? (mark.stroke ?? 'solid') : '';

export interface Axis {
  unit: Unit;
  /** Left out, x fits the marks, and y fits them and zero. */
  domain?: [number, number];
  log?: boolean;
  /** Named ticks in place of numbers. "\n" breaks a name. */
  ticks?: [at: number, name: string][];
  /** Follows the last tick's number, where the unit says too little: "payments". */
  name?: string;
}

/** A figure, as data. Keep the same marks in the same order as inputs change: then a move only shifts them. */
export interface Scene {
  /** One sentence that stays true wherever the sliders go. */
  description: string;
  x: Axis;
  y: Axis;
  marks: Mark[];
  /** The places that hover, touch and arrow keys stop at, and the exact values there in words. */
  stops: number[];
  readout(stop: number): string;
}

/** A rectangle, as part of an area. */
export function bar(left: number, right: number, bottom: number, top: number): Band[] {
  return [[left, bottom, top], [right, bottom, top], GAP];
}
