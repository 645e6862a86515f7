import type { JSX } from 'preact';
import { wordProblem } from '../../core/practice/practice.ts';
import { Paper, type PaperProps, stamp } from './Paper.tsx';
import { findTopic } from '../topics/topics.ts';

/** The pages that a student gets. Nothing on them names a formula or leads to an answer. */
export function Questions(props: PaperProps): JSX.Element | null {
  const problems = props.version.problems.value;
  const { style } = props.set;
  if (problems.length === 0) return null;
  const money = style.cents > 0 ? `${style.cents} decimal places` : 'a whole number';
  const rounding = style.cents === 2 ? money : `${money} for money, and 2 decimal places for rates and years`;
  return (
    <Paper kind="Worksheet" {...props}>
      <p class="paper-blanks">
        <span>Name</span>
        <span>Class</span>
        <span>Date</span>
      </p>
      <p class="paper-note">Show your working, and round only at the end, to {rounding}.</p>
      <ol>
        {problems.map(({ topic, seed }, index) => (
          <li key={index} class="question" data-problem={index + 1} data-topic={topic} data-seed={seed}>
            <b class="paper-number">{index + 1}.</b>
            <p class="paper-text">{wordProblem(findTopic(topic), seed, style).text}</p>
            <p class="question-foot">
              <small>{props.set.order.versions > 1 && stamp(props)}</small>
              <span>Answer</span>
            </p>
          </li>
        ))}
      </ol>
    </Paper>
  );
}
