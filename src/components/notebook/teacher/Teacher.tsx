import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Notebook } from '../../../core/notebook/format.ts';
import { writeAddress } from '../../../core/links/address.ts';
import { currentAddress } from '../../browser/address.ts';
import { addPrerequisite } from '../../browser/prerequisites.ts';
import { needsStylesheet } from '../../browser/stylesheet.ts';
import { type Draft, draftKey, newDraft, saveDraft, storedDraft, storedDrafts } from '../../drafts/drafts.ts';
import { pageStyleKeys } from '../../number-style/page-style.ts';
import type { TopicGroups } from '../../practice/TopicChoice.tsx';
import { loadModels, MODEL_IDS } from '../../topics/models.ts';
import { editing } from '../editor/editing.ts';
import { Workspace } from './Workspace.tsx';
import sheet from './teacher.css?url';

needsStylesheet(sheet);
// A teacher can choose any topic.
addPrerequisite(loadModels(MODEL_IDS));

const lastDraft = (): Draft =>
  storedDraft(currentAddress().values.get('draft') ?? '') ?? storedDrafts()[0] ?? newDraft();

/** A teacher's view of a linked notebook, or of one of their own drafts. */
export function Teacher({ linked, groups }: { linked?: Notebook; groups: TopicGroups }): JSX.Element {
  const [opened, setOpened] = useState(() => (linked ? undefined : lastDraft()));
  const draft = useMemo(() => opened && editing(opened, storedDraft(opened.id) !== undefined), [opened]);

  useEffect(() => {
    if (!draft) return undefined;
    function follow({ key }: StorageEvent): void {
      const theirs = draft && key === draftKey(draft.id) ? storedDraft(draft.id) : undefined;
      if (theirs) draft?.adopt(theirs.notebook);
    }
    const stop = new AbortController();
    addEventListener('storage', follow, stop);
    addEventListener(
      'beforeunload',
      (event) => draft.saved.peek() === 'refused' && event.preventDefault(),
      stop,
    );
    return () => stop.abort();
  }, [draft]);

  /** A notebook from elsewhere always becomes a new draft. */
  function open(given?: Draft | Notebook): void {
    if (
      draft?.saved.peek() === 'refused' &&
      !confirm('This browser has not saved your draft. Leave it, and lose it?')
    )
      return;
    const next = given && 'notebook' in given ? given : newDraft(given);
    if (given) saveDraft(next.id, next.notebook);
    history.replaceState(
      null,
      '',
      location.pathname + writeAddress([['draft', next.id], ...pageStyleKeys()]),
    );
    setOpened(next);
    // The button that was pressed has gone by the next frame.
    requestAnimationFrame(() => document.querySelector<HTMLElement>('[name="view"]')?.focus());
  }

  return (
    <div class="notebook wide">
      <Workspace key={draft?.id} {...{ draft, linked, groups }} onOpen={open} />
    </div>
  );
}
