import { useEffect, useState } from 'preact/hooks';

/** How many of `total` things to show. It grows by `step` at a time, so that a long list never freezes the page. */
export function useGrowing(total: number, step: number): number {
  const [count, setCount] = useState(step);
  useEffect(() => {
    const timer = setTimeout(() => count < total && setCount(count + step));
    return () => clearTimeout(timer);
  }, [count, total]);
  return Math.min(count, total);
}
