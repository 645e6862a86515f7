import { useRef, useState } from 'preact/hooks';
import { type Diagnosis, judge } from '../../core/diagnosis/judge.ts';
import { type ProblemRef, withMissed, withSolved } from '../../core/practice/progress.ts';
import type { Solution } from '../../core/working/solution.ts';
import { changeProgress } from '../progress/progress-store.ts';
import { findTopic } from '../topics/topics.ts';

export interface Attempt {
  diagnosis: Diagnosis | undefined;
  /** Answered rightly, before the solution was opened. */
  solved: boolean;
  answer(typed: string): void;
  /** The solution has been opened, so the problem cannot count this time. */
  giveUp(): void;
}

/** One go at one problem, and what it does to the student's progress. Unreadable text is no try at all. */
export function useAttempt(problem: ProblemRef, solution: Solution, onSolved?: () => void): Attempt {
  const [diagnosis, setDiagnosis] = useState<Diagnosis>();
  const standing = useRef<'fresh' | 'missed' | 'solved' | 'shown'>('fresh');
  const isOpen = (): boolean => standing.current === 'fresh' || standing.current === 'missed';

  function miss(now: 'missed' | 'shown'): void {
    if (!isOpen()) return;
    standing.current = now;
    changeProgress((progress) => withMissed(progress, problem));
  }

  function answer(typed: string): void {
    const judged = judge(solution, typed, findTopic(problem.topic).slips);
    setDiagnosis(judged);
    if (judged.verdict === 'wrong') miss('missed');
    if (judged.verdict !== 'right' || !isOpen()) return;
    const firstTry = standing.current === 'fresh';
    standing.current = 'solved';
    changeProgress((progress) => withSolved(progress, problem, firstTry));
    onSolved?.();
  }

  return { diagnosis, solved: standing.current === 'solved', answer, giveUp: () => miss('shown') };
}
