import { useRef, useState } from 'preact/hooks';
import type { Verdict } from '../../core/diagnosis/diagnosis.ts';
import { type ProblemRef, withMissed, withSolved } from '../../core/practice/progress.ts';
import { changeProgress } from '../progress/progress-store.ts';

export interface Attempt {
  /** The parts that have been answered rightly. */
  right: number[];
  /** Every part was answered rightly, before the solution was opened. */
  solved: boolean;
  /** There was a wrong answer, or the solution was opened first. */
  missed: boolean;
  answer(part: number, verdict: Verdict): void;
  /** The solution has been opened, so the problem cannot count this time. */
  giveUp(): void;
}

/** One go at one problem, and what it does to the student's progress. Unreadable text is no try at all. */
export function useAttempt(problem: ProblemRef, parts: number, onSolved?: () => void): Attempt {
  const state = useRef({ right: [] as number[], solved: false, missed: false, shown: false }).current;
  const [, redraw] = useState({});

  function miss(): void {
    if (state.solved || state.shown) return;
    state.missed = true;
    changeProgress((progress) => withMissed(progress, problem));
    redraw({});
  }

  function answer(part: number, verdict: Verdict): void {
    if (state.right.includes(part)) return;
    if (verdict === 'wrong') miss();
    if (verdict !== 'right') return;
    state.right = [...state.right, part];
    state.solved = state.right.length === parts && !state.shown;
    redraw({});
    if (!state.solved) return;
    changeProgress((progress) => withSolved(progress, problem, !state.missed));
    onSolved?.();
  }

  function giveUp(): void {
    miss();
    state.shown = true;
  }

  return { ...state, answer, giveUp };
}
