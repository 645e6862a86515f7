import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { useOnScreen } from '../browser/use-on-screen.ts';

/** Marks the results' own place, and whether it is far enough up the screen for them to be seen there. */
export function ResultsMarker(): JSX.Element {
  const mark = useRef<HTMLDivElement>(null);
  return <div ref={mark} data-in-view={useOnScreen(mark, '0px 0px -110px') || undefined} />;
}
