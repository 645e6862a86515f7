import type { JSX } from 'preact';

/** What could not be done, each said aloud by a screen reader as it appears. */
export function Alerts({ problems, class: place }: { problems: string[]; class?: string }): JSX.Element {
  return (
    <>
      {problems.map((problem) => (
        <p key={problem} class={place ? `problem ${place}` : 'problem'} role="alert">
          {problem}
        </p>
      ))}
    </>
  );
}
