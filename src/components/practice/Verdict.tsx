import type { JSX } from 'preact';
import type { Diagnosis } from '../../core/diagnosis/diagnosis.ts';

/** What is said of a choice or a formula. */
export function Verdict({ id, diagnosis }: { id: string; diagnosis: Diagnosis | undefined }): JSX.Element {
  return (
    <div id={id} role="status">
      {diagnosis?.verdict === 'unreadable' ? (
        <p class="problem" role="alert">
          {diagnosis.message}
        </p>
      ) : (
        diagnosis && (
          <div class="feedback" data-verdict={diagnosis.verdict}>
            <p>{(diagnosis.verdict === 'right' ? '✓ ' : '') + diagnosis.message}</p>
          </div>
        )
      )}
    </div>
  );
}
