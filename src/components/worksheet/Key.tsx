import { Fragment, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { writeAddress } from '../../core/links/address.ts';
import { inputKeys } from '../../core/links/inputs.ts';
import { withPracticeKeys } from '../../core/links/practice.ts';
import { partName } from '../../core/practice/problem.ts';
import { totalMarks } from '../../core/practice/scheme.ts';
import { sitePath } from '../browser/paths.ts';
import { MarkScheme, SCHEME_NOTE } from '../practice/MarkScheme.tsx';
import { Pieces } from '../practice/Pieces.tsx';
import { marksText } from '../practice/ProblemView.tsx';
import { QrCode } from '../share/QrCode.tsx';
import { Answers } from './AnswerList.tsx';
import type { ClassSet, Posed } from './class-set.ts';
import { Paper, type PaperProps, stamp } from './Paper.tsx';

interface EntryProps {
  posed: Posed;
  number: number;
  mark: string;
  set: ClassSet;
}

/** Version 1 opens as an example. Version 2 opens as practice, with its hints and its solution. */
function liveLink({ ref, problem }: Posed, styleKeys: [string, string][]): string {
  const texts = problem.parts[0]?.pieces[0]?.solution.texts ?? {};
  const [path, keys] = ref.version
    ? [
        '/practice/',
        withPracticeKeys(
          { values: new Map(styleKeys), fragment: '' },
          { ...ref, topic: undefined, topics: [ref.topic] },
        ),
      ]
    : [`/calculator/${ref.topic}/`, [...inputKeys(texts, ''), ...styleKeys]];
  return location.origin + sitePath(path) + writeAddress(keys);
}

function Entry({ posed, number, mark, set: { recipe, style, styleKeys } }: EntryProps): JSX.Element {
  const { problem } = posed;
  if (recipe.key === 'scheme')
    return (
      <li class="solution" data-solution={number}>
        <p class="solution-head">
          <b class="paper-number">{number}.</b>
          <small>{`${recipe.versions > 1 ? mark : ''} ${marksText(totalMarks(problem))}`}</small>
        </p>
        <MarkScheme problem={problem} style={style} />
      </li>
    );
  const link = liveLink(posed, styleKeys);
  return (
    <li class="solution" data-solution={number}>
      <div class="solution-head">
        <b class="paper-number">{number}.</b>
        <Answers problem={problem} />
        {recipe.versions > 1 && <small>{mark}</small>}
        <a href={link}>
          <QrCode text={link} label={`Live solution to problem ${number}, ${mark}`} />
        </a>
      </div>
      {recipe.key === 'steps' &&
        problem.parts.map((part, at) => (
          <Fragment key={at}>
            {part.pieces.length > 0 && problem.parts.length > 1 && (
              <p class="piece-label">{partName(problem, at)}</p>
            )}
            {part.type === 'choice' && part.why && (
              <p class="solution-why">{`${part.answer}: ${part.why}`}</p>
            )}
            <Pieces pieces={part.pieces} />
          </Fragment>
        ))}
    </li>
  );
}

/** Worked once, however often the key around it grows. */
function KeptEntry(props: EntryProps): JSX.Element {
  return useMemo(() => <Entry {...props} />, [props.posed]);
}

/** The teacher's pages for one version. */
export function Key(props: PaperProps): JSX.Element | null {
  const solved = props.version.solved.value;
  const { key } = props.set.recipe;
  if (solved.length === 0) return null;
  return (
    <Paper kind={key === 'scheme' ? 'Mark scheme' : 'Key'} {...props}>
      <p class="paper-note">
        {key === 'scheme'
          ? `${SCHEME_NOTE} Accept any correct method, and small differences from rounding an earlier answer.`
          : 'Each QR code opens that problem on the site.'}
      </p>
      <ol data-key={key}>
        {solved.map((posed, index) => (
          <KeptEntry key={index} posed={posed} number={index + 1} mark={stamp(props)} set={props.set} />
        ))}
      </ol>
    </Paper>
  );
}
