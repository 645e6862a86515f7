import type { RefObject } from 'preact';
import { useRef } from 'preact/hooks';
import { dockPlace } from './dock-place.ts';

interface ChipWidth {
  field: RefObject<HTMLDivElement>;
  /** The field's style for a render that shows this text. */
  style(shown: string): string;
  /** The same between renders. */
  fit(shown: () => string): void;
}

const MOST_LETTERS = 24;

/** A chip is as wide as the longest text that it has held, so the row does not shake during a drag. */
export function useChipWidth(): ChipWidth {
  const field = useRef<HTMLDivElement>(null);
  const letters = useRef(0);
  const style = (shown: string): string =>
    `--letters:${(letters.current = Math.min(MOST_LETTERS, Math.max(letters.current, shown.length)))}`;
  return {
    field,
    style,
    fit(shown) {
      if (dockPlace.peek() !== 'bottom') return;
      const [before, wanted] = [letters.current, style(shown())];
      if (letters.current !== before) field.current?.setAttribute('style', wanted);
    },
  };
}
