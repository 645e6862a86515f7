import type { JSX } from 'preact';
import { partName, type Problem } from '../../core/practice/problem.ts';
import type { ClassSet, Version } from './class-set.ts';
import { Paper, type PaperProps } from './Paper.tsx';

/** A problem's answers, each after its part's letter. */
export function Answers({ problem }: { problem: Problem }): JSX.Element {
  return (
    <span class="answers">
      {problem.parts.map((part, at) => (
        <span key={at}>
          {problem.parts.length > 1 && <small>{partName(problem, at)} </small>}
          <strong data-result={part.type === 'number' ? part.solution.asked.name : part.type}>
            {part.answer}
          </strong>
        </span>
      ))}
    </span>
  );
}

function VersionAnswers({ set, version }: { set: ClassSet; version: Version }): JSX.Element {
  return (
    <section class="answer-list" data-version={version.number}>
      {set.versions.length > 1 && <h3>Version {version.number}</h3>}
      <ol>
        {version.problems.value.map(({ problem }, at) => (
          <li key={at} data-solution={at + 1}>
            <b class="paper-number">{at + 1}.</b>
            <Answers problem={problem} />
          </li>
        ))}
      </ol>
    </section>
  );
}

/** Every version's answers, one after another, with no working. */
export function AnswerList({ set, title }: Omit<PaperProps, 'version'>): JSX.Element | null {
  if (!set.versions[0]?.problems.value.length) return null;
  return (
    <Paper kind="Answers" set={set} title={title}>
      {set.versions.map((version) => (
        <VersionAnswers key={version.number} set={set} version={version} />
      ))}
    </Paper>
  );
}
