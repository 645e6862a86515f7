import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useOnScreen } from '../browser/use-on-screen.ts';

/** Marks the answer's own place, and whether it is far enough down the screen for it to be seen there. */
export function ResultsMarker(): JSX.Element {
  const mark = useRef<HTMLDivElement>(null);
  return (
    <div ref={mark} class="results-marker" data-in-view={useOnScreen(mark, '-100px 0px 0px') || undefined} />
  );
}
