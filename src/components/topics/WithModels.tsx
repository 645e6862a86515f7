import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';
import { lazy } from '../browser/lazy.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import { loadModels } from './models.ts';

interface Props {
  ids: string[];
  children: ComponentChildren;
}

/** Shows its children once these models have loaded. For models that the reader chooses, which no page can name. */
export function WithModels({ ids, children }: Props): JSX.Element {
  const models = useMemo(() => lazy(() => loadModels(ids).then(() => true)), [ids.join()]);
  useEffect(() => void models.load(), [models]);
  if (models.module.value) return <>{children}</>;
  if (!models.failed.value) return <p role="status">Loading…</p>;
  return <NotLoaded what="This part could not be loaded." />;
}
