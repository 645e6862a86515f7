import type { JSX } from 'preact';
import { levelName } from '../../core/practice/kinds.ts';
import { type Part, partName, type Problem } from '../../core/practice/problem.ts';
import { marksOf, totalMarks } from '../../core/practice/scheme.ts';
import { letteredChoices, openingOf } from '../../core/practice/written.ts';
import { Steps } from '../example/Steps.tsx';
import { marksText } from '../practice/ProblemView.tsx';
import { Paper, type PaperProps, stamp } from './Paper.tsx';

export type Edit = (how: 'swap' | 'drop', place: number) => void;

/** The focus would otherwise be lost with the problem that is removed. */
function focusNeighbour(button: HTMLElement): void {
  const item = button.closest('li');
  (item?.nextElementSibling ?? item?.previousElementSibling)
    ?.querySelector('button')
    ?.focus({ preventScroll: true });
}

function PartOnPaper({
  problem,
  at,
  hasMarks,
}: {
  problem: Problem;
  at: number;
  hasMarks: boolean;
}): JSX.Element {
  const part = problem.parts[at] as Part;
  const name = partName(problem, at);
  const choices = letteredChoices(part);
  return (
    <div class="question-part" data-type={part.type} data-worked={part.pieces.length > 0 || undefined}>
      {name && (
        <p class="paper-text">
          <b>{name}</b> {part.ask}
        </p>
      )}
      {choices.map((choice) => (
        <p key={choice} class="question-choice">
          {choice}
        </p>
      ))}
      <p class="question-foot">
        <span>{part.type === 'formula' ? 'Formula' : 'Answer'}</span>
        {hasMarks && <small>{marksText(marksOf(part).length)}</small>}
      </p>
    </div>
  );
}

/** The pages that a student gets. Nothing on them names a formula or leads to an answer. */
export function Questions({ onEdit, ...props }: PaperProps & { onEdit?: Edit }): JSX.Element | null {
  const problems = props.version.problems.value;
  const { style, recipe } = props.set;
  if (problems.length === 0) return null;
  const isTest = recipe.kind === 'Test';
  const total = isTest ? problems.reduce((sum, { problem }) => sum + totalMarks(problem), 0) : 0;
  const money = style.cents > 0 ? `${style.cents} decimal places` : 'a whole number';
  const rounding = style.cents === 2 ? money : `${money} for money, and 2 decimal places for rates and years`;
  return (
    <Paper kind={recipe.kind} {...props}>
      <p class="paper-blanks">
        <span>Name</span>
        <span>Class</span>
        <span>Date</span>
        {isTest && <span data-total={total}>Marks, out of {total}</span>}
      </p>
      <p class="paper-note">
        {isTest && 'You may use a calculator. There are marks for method. '}Show your working, and round only
        at the end, to {rounding}.
      </p>
      <ol>
        {problems.map(({ ref, place, problem }, index) => (
          <li
            key={place}
            class="question"
            data-problem={index + 1}
            data-topic={ref.topic}
            data-seed={ref.seed}
            data-kind={problem.kind}
            data-level={ref.level && levelName(ref.level)}
          >
            <b class="paper-number">{index + 1}.</b>
            <div class="question-body">
              <p class="paper-text">{openingOf(problem)}</p>
              {problem.quoted && (
                <div class="quoted-working">
                  <Steps lines={problem.quoted} style={style} />
                </div>
              )}
              {problem.parts.map((_, at) => (
                <PartOnPaper
                  key={at}
                  problem={problem}
                  at={at}
                  hasMarks={isTest || problem.kind === 'exam'}
                />
              ))}
              {recipe.versions > 1 && <small class="question-stamp">{stamp(props)}</small>}
              {onEdit && (
                <p class="question-edits screen-only">
                  <button type="button" class="button" onClick={() => onEdit('swap', place)}>
                    Swap<span class="visually-hidden"> problem {index + 1}</span>
                  </button>
                  <button
                    type="button"
                    class="button"
                    disabled={problems.length === 1}
                    onClick={({ currentTarget }) => {
                      focusNeighbour(currentTarget);
                      onEdit('drop', place);
                    }}
                  >
                    Remove<span class="visually-hidden"> problem {index + 1}</span>
                  </button>
                </p>
              )}
            </div>
          </li>
        ))}
      </ol>
    </Paper>
  );
}
