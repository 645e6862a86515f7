import { useEffect, useState } from 'preact/hooks';
import { inSlices } from '../diagnosis/in-slices.ts';

/** The result of long work that is done a slice at a time. It is nothing until the work on these `inputs` is done. */
export function useSlices<Result>(
  work: () => Generator<unknown, Result>,
  inputs: unknown[],
): Result | undefined {
  const [done, setDone] = useState<{ inputs: unknown[]; result?: Result }>();
  useEffect(() => {
    const stop = new AbortController();
    void inSlices(work(), stop.signal).then((result) => stop.signal.aborted || setDone({ inputs, result }));
    return () => stop.abort();
  }, inputs);
  return done?.inputs.every((input, at) => input === inputs[at]) ? done.result : undefined;
}
