import type { ReadonlySignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import { usePatched } from './use-patched.ts';

/** As `usePatched`, for a control. It writes only on a change, so what was entered before hydration stays. */
export function useWritten(
  source: ReadonlySignal<string>,
  write: (text: string) => void,
  outline: (text: string) => string = () => '',
): string {
  const written = useRef(source.peek());
  const text = usePatched(source, outline, (next) => {
    if (next !== written.current) write(next);
    written.current = next;
  });
  written.current = text;
  return text;
}
