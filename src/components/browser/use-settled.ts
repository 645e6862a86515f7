import { useEffect, useState } from 'preact/hooks';

const PAUSE_MS = 300;

/** The value as it was when it last stopped changing. For work that is too slow for every key. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
