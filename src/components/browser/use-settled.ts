import { useEffect, useState } from 'preact/hooks';

const PAUSE_MS = 300;

/** The value as it was when it last stopped changing. For work that is too slow for every key. */
export function useSettled<Value>(value: Value, pause = PAUSE_MS): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), pause);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
