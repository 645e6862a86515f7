import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { readReviewLink, reviewKeys, type ReviewState } from '../../core/links/review.ts';
import { drawProblem } from '../../core/practice/pose.ts';
import type { ProblemRef } from '../../core/practice/progress.ts';
import type { LessonTopics } from '../../core/practice/topics.ts';
import { dealTest, lengthOfTest } from '../../core/worksheet/deal-test.ts';
import { changeAddress, currentAddress } from '../browser/address.ts';
import { freshSeed } from '../browser/fresh-seed.ts';
import { Alerts } from '../controls/Alerts.tsx';
import { Exercise } from '../practice/Exercise.tsx';
import { findTopic } from '../topics/topics.ts';
import { type Section, type Sections, Summary } from './Summary.tsx';

/** Mixed questions from a part's lessons, one at a time. A miss says which section to go back to. */
export function Review({ lessons, sections }: { lessons: LessonTopics[]; sections: Sections }): JSX.Element {
  const [{ seed, outcomes }, setState] = useState<ReviewState>({ seed: 1, outcomes: [] });
  const [focused, setFocused] = useState(false);
  const [problems, setProblems] = useState<string[]>();
  const questions = useMemo(
    () => dealTest(lessons, { use: 'review', seed, versions: 1 }, findTopic).next().value ?? [],
    [seed],
  );

  function go(next: ReviewState, focus = true, found: string[] = []): void {
    setState(next);
    setFocused(focus);
    setProblems(found);
    changeAddress(reviewKeys(next));
  }

  useLayoutEffect(() => {
    const link = readReviewLink(currentAddress(), lengthOfTest(lessons));
    go({ seed: link.seed ?? freshSeed(), outcomes: link.outcomes ?? [] }, false, link.problems);
  }, []);

  function sectionOf(ref: ProblemRef): Section | undefined {
    const { setting, shape } = drawProblem(findTopic(ref.topic), ref);
    return sections[shape.kind === 'formula' ? 'formula' : setting.section];
  }

  const at = outcomes.length;
  const current = questions[at];
  const section = current && sectionOf(current);
  return (
    <div class="review" data-ready={problems && ''}>
      <Alerts problems={problems ?? []} />
      {current ? (
        <Exercise
          key={`${seed} ${at}`}
          id="review"
          {...current}
          stage={3}
          ready={problems !== undefined}
          focused={focused}
          nextLabel={at === questions.length - 1 ? 'Finish' : 'Next question'}
          advice={
            section && (
              <p class="review-advice">
                Go back to <a href={section.href}>{section.title}</a>
              </p>
            )
          }
          onNext={({ solved, missed }) =>
            go({ seed, outcomes: [...outcomes, missed ? 'missed' : solved ? 'right' : 'skipped'] })
          }
        >
          <p class="review-place">
            Question {at + 1} of {questions.length}
            <span aria-hidden="true">
              {questions.map((_, index) => (
                <i key={index} data-outcome={index === at ? 'current' : outcomes[index]} />
              ))}
            </span>
          </p>
        </Exercise>
      ) : (
        <Summary
          outcomes={outcomes}
          sections={questions.map(sectionOf)}
          focused={focused}
          onAgain={() => go({ seed: freshSeed(), outcomes: [] })}
        />
      )}
    </div>
  );
}
