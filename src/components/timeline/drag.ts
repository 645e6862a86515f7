import type { ExampleState } from '../example/state.ts';
import { remember } from './editing.ts';

/** A shorter move than this, in pixels, is a tap. */
const SLACK = 5;

type Move = (pixels: number) => void;

/** Follows a pointer along the one axis that it first takes, so that changing an amount never nudges its date. */
export function drag(state: ExampleState, start: PointerEvent, moves: { across?: Move; up?: Move }): void {
  if (start.button !== 0) return;
  const stop = new AbortController();
  const { signal } = stop;
  let axis: 'across' | 'up' | undefined;
  function follow({ clientX, clientY, pointerId }: PointerEvent): void {
    const by = { across: clientX - start.clientX, up: start.clientY - clientY };
    if (pointerId !== start.pointerId || (!axis && Math.hypot(by.across, by.up) < SLACK)) return;
    if (!axis) remember(state);
    axis ??= moves.up && (!moves.across || Math.abs(by.up) > Math.abs(by.across)) ? 'up' : 'across';
    moves[axis]?.(by[axis]);
  }
  function release(): void {
    stop.abort();
    state.hold(false);
  }
  start.preventDefault();
  state.hold(true);
  addEventListener('pointermove', follow, { signal });
  for (const event of ['pointerup', 'pointercancel']) addEventListener(event, release, { signal });
}
