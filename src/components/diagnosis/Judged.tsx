import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Judgement } from '../../core/diagnosis/diagnosis.ts';
import { judging } from '../../core/diagnosis/judge.ts';
import { mark } from '../../core/diagnosis/mark.ts';
import { slipsOf } from '../topics/topics.ts';
import type { AnswerBoxProps } from './AnswerBox.tsx';
import { Explanation } from './Explanation.tsx';
import { inSlices } from './in-slices.ts';

/** The verdict on a try. While the same try is judged again on new numbers, the last verdict stays, so that nothing jumps. */
export function Judged(props: AnswerBoxProps & { tried: { typed: string } }): JSX.Element | null {
  const { solution, result, tried, feedback = 'full' } = props;
  const own = useMemo(() => props.own?.(tried.typed), [solution, tried]);
  const marked = useMemo(() => own ?? mark(solution, tried.typed, result), [solution, tried, result]);
  const isExplained = !own && marked.verdict !== 'unreadable' && (feedback === 'full' || feedback === 'open');
  const [last, setLast] = useState<{ of: typeof tried; judgement: Judgement }>();
  useEffect(() => {
    if (!isExplained) return undefined;
    const stop = new AbortController();
    const work = judging(solution, tried.typed, slipsOf(solution.model.id), result);
    void inSlices(work, stop.signal).then((judgement) => judgement && setLast({ of: tried, judgement }));
    return () => stop.abort();
  }, [solution, tried, result, isExplained]);

  if (marked.verdict === 'unreadable') {
    return (
      <p class="problem" role="alert" data-verdict="unreadable">
        {marked.message}
      </p>
    );
  }
  if (!isExplained) return feedback === 'none' ? null : <Explanation {...props} judgement={marked} />;
  return last?.of === tried ? (
    <Explanation {...props} judgement={last.judgement} />
  ) : (
    <p class="feedback-waiting" aria-hidden>
      Checking…
    </p>
  );
}
