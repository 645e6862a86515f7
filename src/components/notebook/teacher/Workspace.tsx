import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { MOST, type Notebook, titleOf } from '../../../core/notebook/format.ts';
import { sitePath } from '../../browser/paths.ts';
import { Choices } from '../../controls/Choices.tsx';
import type { Draft } from '../../drafts/drafts.ts';
import type { TopicGroups } from '../../practice/TopicChoice.tsx';
import { Cells } from '../Cells.tsx';
import type { Editing } from '../editor/editing.ts';
import { Editor } from '../editor/Editor.tsx';
import { SOURCE } from '../Reader.tsx';
import { ClassResults } from './ClassResults.tsx';
import { Drafts } from './Drafts.tsx';
import { Printout } from './Printout.tsx';
import { Send } from './Send.tsx';
import { Slides } from './Slides.tsx';
import { UndoButtons } from './UndoButtons.tsx';

const VIEWS = { cells: 'Write', send: 'Send', print: 'Print', results: 'Class results' };
type View = keyof typeof VIEWS;

const SAVED = {
  'not yet': 'Your draft will be saved in this browser as you write.',
  yes: 'Saved in this browser. To keep it safe, save it as a file under Send.',
  refused: 'This browser is not saving your draft. Under Send, save it as a file before you close the page.',
};

interface Props {
  /** With none, the `linked` notebook is shown, and cannot be changed. */
  draft?: Editing;
  linked?: Notebook;
  groups: TopicGroups;
  /** With nothing, it opens an empty draft. */
  onOpen(notebook?: Draft | Notebook): void;
}

/** The toolbar, the title, and one view of the notebook. */
export function Workspace({ draft, linked, groups, onOpen }: Props): JSX.Element {
  const notebook = draft?.notebook.value ?? (linked as Notebook);
  const [view, setView] = useState<View>('cells');
  const [dialog, setDialog] = useState<'drafts' | 'slides'>();
  const isWriting = draft !== undefined && view === 'cells';
  const isEmpty = notebook.cells.length === 0;
  const labels = { ...VIEWS, cells: draft ? VIEWS.cells : 'Read' };
  const close = (): void => setDialog(undefined);
  useEffect(
    () => void (draft && (document.title = `${titleOf(notebook)} · Compound Notebook`)),
    [notebook.title],
  );

  return (
    <>
      <div class="notebook-bar screen-only">
        <Choices<View>
          legend="View"
          name="view"
          options={Object.entries(labels).map(([value, label]) => ({ value: value as View, label }))}
          chosen={view}
          onChoose={setView}
        />
        {isWriting && <UndoButtons draft={draft} />}
        <button
          id="slides-present"
          type="button"
          class="button"
          disabled={isEmpty}
          onClick={() => setDialog('slides')}
        >
          Present
        </button>
        {draft ? (
          <button type="button" class="button" aria-haspopup="dialog" onClick={() => setDialog('drafts')}>
            My notebooks
          </button>
        ) : (
          <button type="button" class="button primary" onClick={() => onOpen(notebook)}>
            Edit a copy
          </button>
        )}
      </div>
      <h1
        id="slides"
        class={isWriting ? 'notebook-title notebook-title-edited' : 'notebook-title'}
        dir="auto"
      >
        {titleOf(notebook)}
      </h1>
      {isWriting && (
        <input
          class="notebook-title-field screen-only"
          type="text"
          name="title"
          aria-label="Title"
          placeholder="Untitled notebook"
          autocomplete="off"
          dir="auto"
          maxLength={MOST.title}
          value={notebook.title}
          onInput={({ currentTarget }) => draft.change({ title: currentTarget.value }, 'title')}
        />
      )}
      <p
        class={draft?.saved.value === 'refused' ? 'problem screen-only' : 'notebook-source screen-only'}
        role="status"
      >
        {draft ? SAVED[draft.saved.value] : SOURCE}
      </p>
      {isWriting && isEmpty && (
        <p>
          Make a page of your own words, live examples and questions. Send it as one link, and see who got
          what. You need no account. Add a first cell below, or start from the ready homework in a{' '}
          <a href={sitePath('/plans/')}>lesson plan</a>.
        </p>
      )}
      {view === 'cells' && (draft ? <Editor {...{ draft, groups }} /> : <Cells cells={notebook.cells} />)}
      {view === 'send' && <Send notebook={notebook} />}
      {view === 'print' && <Printout notebook={notebook} />}
      {view === 'results' && <ClassResults notebook={notebook} />}
      {dialog === 'slides' && <Slides notebook={notebook} onClose={close} />}
      {dialog === 'drafts' && <Drafts current={draft?.id} onOpen={onOpen} onClose={close} />}
    </>
  );
}
