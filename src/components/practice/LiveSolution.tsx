import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Solution } from '../../core/working/solution.ts';
import { lazy } from '../browser/lazy.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';

const card = lazy(() => import('../full-card/FullCard.tsx'));

/** A practice problem's full solution, as an example whose numbers can be changed. */
export function LiveSolution({
  id,
  solution,
  fields,
}: {
  id: string;
  solution: Solution;
  fields: string[];
}): JSX.Element {
  useEffect(() => void card.load(), []);
  const FullCard = card.module.value?.FullCard;
  if (FullCard)
    return (
      <FullCard
        id={id}
        model={solution.model.id}
        title={`Solution: ${solution.model.title}`}
        defaults={solution.texts}
        fields={fields}
        place="none"
      />
    );
  if (!card.failed.value) return <p role="status">Loading…</p>;
  return <NotLoaded what="The solution could not be loaded." />;
}
