import type { JSX } from 'preact';
import { typesetter } from '../maths/slots.ts';
import type { ClassSet } from './class-set.ts';

const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? '' : 's'}`;

/** How far the set has got. */
export function Progress({ set }: { set: ClassSet | undefined }): JSX.Element {
  const percent = set?.percent.value ?? 0;
  const made = set && `${counted(set.recipe.versions, 'version')} of ${counted(set.count, 'problem')}`;
  return (
    <div class="worksheet-progress">
      <p role="status">{made && (percent < 100 ? `Making ${made}…` : `Ready: ${made}.`)}</p>
      {set && percent < 100 && <progress aria-label="Made so far" max={100} value={percent} />}
      {typesetter.failed.value && (
        <p class="problem" role="alert">
          The typesetter could not be loaded, so the key is in plain text. The numbers are still right.
        </p>
      )}
    </div>
  );
}
