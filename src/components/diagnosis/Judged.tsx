import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Judgement } from '../../core/diagnosis/diagnosis.ts';
import { judging } from '../../core/diagnosis/judge.ts';
import { mark } from '../../core/diagnosis/mark.ts';
import { findTopic } from '../topics/topics.ts';
import type { AnswerBoxProps } from './AnswerBox.tsx';
import { Explanation } from './Explanation.tsx';
import { inSlices } from './in-slices.ts';

/** The verdict on a try. While the next is searched for, the last one stays, so that nothing jumps. */
export function Judged(props: AnswerBoxProps & { tried: { typed: string } }): JSX.Element | null {
  const { solution, result, tried, feedback = 'full' } = props;
  const marked = useMemo(() => mark(solution, tried.typed, result), [solution, tried, result]);
  const isExplained = marked.verdict !== 'unreadable' && (feedback === 'full' || feedback === 'open');
  const [judgement, setJudgement] = useState<Judgement>();
  useEffect(() => {
    if (!isExplained) return setJudgement(undefined);
    const stop = new AbortController();
    const work = judging(solution, tried.typed, findTopic(solution.model.id).slips, result);
    void inSlices(work, stop.signal).then((found) => found && setJudgement(found));
    return () => stop.abort();
  }, [marked, isExplained]);

  if (marked.verdict === 'unreadable') {
    return (
      <p class="problem" role="alert" data-verdict="unreadable">
        {marked.message}
      </p>
    );
  }
  const shown = isExplained ? judgement : feedback === 'verdict' && marked;
  return shown ? <Explanation {...props} judgement={shown} /> : null;
}
