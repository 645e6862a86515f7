import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Outcome } from '../../core/links/review.ts';

export interface Section {
  href: string;
  title: string;
}

/** By a setting's `section`. Spreadsheet formulas share the one called `formula`. */
export type Sections = Record<string, Section>;

interface Props {
  outcomes: Outcome[];
  /** Where each question is taught. */
  sections: (Section | undefined)[];
  focused: boolean;
  onAgain(): void;
}

/** The end of a review: the score, and the sections to go back to. */
export function Summary({ outcomes, sections, focused, onAgain }: Props): JSX.Element {
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => void (focused && heading.current?.focus()), []);
  const missed = [...outcomes.keys()].filter((at) => outcomes[at] !== 'right');
  const toRead = [...new Set(missed.map((at) => sections[at]))].filter((section) => section !== undefined);
  return (
    <section class="card review-summary">
      <h2 ref={heading} tabIndex={-1}>
        You got {outcomes.length - missed.length} of {outcomes.length} right at the first try
      </h2>
      <p>
        {toRead.length === 0
          ? 'There is nothing to go back to. Another review will have other topics and other numbers.'
          : `Go back to ${toRead.length === 1 ? 'this section' : 'these sections'}, and then try another review.`}
      </p>
      {toRead.length > 0 && (
        <ul>
          {toRead.map((section) => {
            const numbers = missed.filter((at) => sections[at] === section).map((at) => at + 1);
            return (
              <li key={section.href}>
                <a href={section.href}>{section.title}</a>{' '}
                <small>
                  {numbers.length > 1 ? 'questions' : 'question'} {numbers.join(', ')}
                </small>
              </li>
            );
          })}
        </ul>
      )}
      <button type="button" class="button primary" onClick={onAgain}>
        Start another review
      </button>
    </section>
  );
}
