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

const MOST_EMS = 13;

/** About how wide a chip's text is, in ems. Measuring it would force a layout at every move. */
function emsOf(text: string): number {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  return Math.ceil(text.length * 6.4 + count(/[%mw]/g) * 3.2 - count(/[\s,.fijlrt]/g) * 3.2) / 10;
}

/** A chip is as wide as the longest text that it has held, so the row does not shake during a drag. */
export function useChipWidth(): ChipWidth {
  const field = useRef<HTMLDivElement>(null);
  const ems = useRef(0);
  const style = (shown: string): string =>
    `--text:${(ems.current = Math.min(MOST_EMS, Math.max(ems.current, emsOf(shown))))}em`;
  return {
    field,
    style,
    fit(shown) {
      if (dockPlace.peek() !== 'bottom') return;
      const [before, wanted] = [ems.current, style(shown())];
      if (ems.current !== before) field.current?.setAttribute('style', wanted);
    },
  };
}
