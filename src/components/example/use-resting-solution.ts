import { useRef } from 'preact/hooks';
import type { Solution } from '../../core/working/solution.ts';
import type { ExampleState } from './state.ts';

/** The solution at the last pause. Searching for a slip is too much work for each move of a slider. */
export function useRestingSolution(state: ExampleState): Solution {
  const resting = useRef(state.solution.peek());
  if (state.resting.value) resting.current = state.solution.value;
  return resting.current;
}
