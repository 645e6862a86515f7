import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { writeAddress } from '../../core/links/address.ts';
import { inputKeys } from '../../core/links/inputs.ts';
import type { ProblemRef } from '../../core/practice/progress.ts';
import { workedProblem } from '../../core/practice/worked.ts';
import { showValue } from '../../core/working/values.ts';
import { Formula } from '../example/Formula.tsx';
import { Steps } from '../example/Steps.tsx';
import { sitePath } from '../browser/paths.ts';
import { QrCode } from '../share/QrCode.tsx';
import type { ClassSet } from './class-set.ts';
import { Paper, type PaperProps, stamp } from './Paper.tsx';
import { findTopic } from '../topics/topics.ts';
import './key.css';

interface EntryProps {
  problem: ProblemRef;
  number: number;
  mark: string;
  set: ClassSet;
}

function Entry({ problem, number, mark, set: { key, style, styleKeys } }: EntryProps): JSX.Element {
  const withSteps = key === 'steps';
  const { text, solution } = workedProblem(findTopic(problem.topic), problem.seed, style);
  const [{ id }, { name, label }] = [solution.model, solution.asked];
  const keys = [...inputKeys(solution.texts, ''), ...styleKeys];
  const link = location.origin + sitePath(`/calculator/${id}/`) + writeAddress(keys);
  return (
    <li class="solution" data-solution={number}>
      <b class="paper-number">{number}.</b>
      {withSteps && (
        <div>
          <p class="paper-text">{text}</p>
          <Formula solution={solution} />
          <Steps lines={solution.lines().filter(({ step }) => !step.aside)} style={style} />
        </div>
      )}
      <div class="solution-end">
        <p>
          <small>{label}</small>
          <strong data-result={name}>{showValue(solution, name).text}</strong>
        </p>
        <a href={link}>
          <QrCode text={link} label={`Problem ${number}, ${mark}:`} />
          Live solution
        </a>
        {withSteps && <small>{mark}</small>}
      </div>
    </li>
  );
}

/** Worked once, however often the key around it grows. */
function KeptEntry(props: EntryProps): JSX.Element {
  return useMemo(() => <Entry {...props} />, [props.problem]);
}

/** The teacher's pages for one version. */
export function Key(props: PaperProps): JSX.Element | null {
  const solved = props.version.solved.value;
  if (solved.length === 0) return null;
  return (
    <Paper kind="Key" {...props}>
      <ol data-key={props.set.key}>
        {solved.map((problem, index) => (
          <KeptEntry key={index} problem={problem} number={index + 1} mark={stamp(props)} set={props.set} />
        ))}
      </ol>
    </Paper>
  );
}
