import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { lazy } from '../browser/lazy.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import type { PanelProps } from '../example/features.ts';

const code = lazy(() => import('./Question.tsx'));

/** Fetches the question and its answer box, which only a card with a hidden answer needs. */
export function LazyQuestion(props: PanelProps): JSX.Element | null {
  useLayoutEffect(() => void code.load(), []);
  const Question = code.module.value?.Question;
  if (Question) return <Question {...props} />;
  return code.failed.value ? (
    <NotLoaded what="The answer box could not be loaded." class="card-problem" />
  ) : null;
}
