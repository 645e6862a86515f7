import type { ReadonlySignal } from '@preact/signals';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

/**
 * Follows a signal without rendering for it. While `outline` stays the same, as it does on nearly every slider
 * move, `patch` only rewrites the figures in the page. It also runs after each render, since Preact does not
 * know what was patched.
 */
export function usePatched<Value>(
  source: ReadonlySignal<Value>,
  outline: (value: Value) => string,
  patch: (value: Value) => void,
): Value {
  const [, setRenders] = useState(0);
  const value = source.peek();
  const latest = useRef({ outline, patch, drawn: '' });
  latest.current = { outline, patch, drawn: outline(value) };

  useLayoutEffect(() => patch(value));
  useLayoutEffect(
    () =>
      source.subscribe((next) => {
        // The parent is about to remove this component.
        if (next === undefined) return;
        const { outline, patch, drawn } = latest.current;
        if (outline(next) === drawn) patch(next);
        else setRenders((count) => count + 1);
      }),
    [source],
  );
  return value;
}
