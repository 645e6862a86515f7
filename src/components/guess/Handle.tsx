import type { JSX, TargetedPointerEvent } from 'preact';
import type { Range } from '../../core/inputs/input.ts';
import { Decimal } from '../../core/numbers/decimal.ts';
import type { Drawing } from '../chart/move.ts';

interface Props {
  drawing: Drawing;
  range: Range;
  height: number;
  /** The guess in words, once there is one. */
  text: string | undefined;
  onMove(guess: Decimal): void;
  onEnter(): void;
}

const NOTCHES: Record<string, number> = {
  ArrowUp: 1,
  ArrowRight: 1,
  ArrowDown: -1,
  ArrowLeft: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};

/** The end of the reader's curve. Not a range input, which older Chromebooks cannot stand upright. */
export function Handle({ drawing, range, height, text, onMove, onEnter }: Props): JSX.Element {
  const [low, high, step] = range;
  const [top, bottom] = [drawing.y(high), drawing.y(low)];
  const moveTo = (value: number): void => onMove(new Decimal(value).clamp(low, high).toNearest(step));

  function drag({ currentTarget, clientY, pointerId, type }: TargetedPointerEvent<HTMLElement>): void {
    if (type === 'pointerdown') currentTarget.setPointerCapture(pointerId);
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const track = currentTarget.getBoundingClientRect();
    moveTo(low + ((track.bottom - clientY) / track.height) * (high - low));
  }

  function press(event: KeyboardEvent): void {
    const notches = NOTCHES[event.key];
    if (notches === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    if (notches === undefined) onEnter();
    else moveTo(height + notches * step);
  }

  return (
    <div
      class="guess-track"
      role="slider"
      tabIndex={0}
      aria-label="The end of your curve"
      aria-orientation="vertical"
      aria-valuemin={low}
      aria-valuemax={high}
      aria-valuenow={height}
      aria-valuetext={text ?? 'No guess yet'}
      style={{ left: `${drawing.x(drawing.axes.x[1])}px`, top: `${top}px`, height: `${bottom - top}px` }}
      onPointerDown={drag}
      onPointerMove={drag}
      onKeyDown={press}
    >
      <span class="guess-handle" style={{ top: `${drawing.y(height) - top}px` }} />
    </div>
  );
}
