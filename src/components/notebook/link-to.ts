import type { Notebook } from '../../core/notebook/format.ts';
import { sitePath } from '../browser/paths.ts';
import { pageStyleKeys } from '../number-style/page-style.ts';
import { notebookAddress } from './link.ts';

/** A notebook's whole link, in this page's currency and number style. */
export function linkTo(notebook: Notebook, view: 'student' | 'teacher' | 'embed'): string {
  const keys = pageStyleKeys();
  if (view === 'teacher') keys.push(['view', view]);
  return (
    location.origin +
    sitePath(view === 'embed' ? '/notebook/embed/' : '/notebook/') +
    notebookAddress(notebook, keys)
  );
}
