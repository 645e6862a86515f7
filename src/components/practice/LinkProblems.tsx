import type { JSX } from 'preact';

/** What an address asked for that could not be done. */
export function LinkProblems({ problems }: { problems: string[] }): JSX.Element {
  return (
    <>
      {problems.map((problem) => (
        <p key={problem} class="problem" role="alert">
          {problem}
        </p>
      ))}
    </>
  );
}
