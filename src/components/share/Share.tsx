import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LONGEST_QUESTION, type Options } from '../../core/links/options.ts';
import { Checkboxes } from '../controls/Checkboxes.tsx';
import { AddToNotebook } from '../drafts/AddToNotebook.tsx';
import type { ActionProps } from '../example/features.ts';
import { embedLink, exampleLink } from '../example/links.ts';
import { WordsField } from '../question/WordsField.tsx';
import { iframeCode } from './iframe.ts';
import { Preview } from './Preview.tsx';
import { Restrictions } from './Restrictions.tsx';
import { Ways } from './Ways.tsx';
import '../controls/dialog-head.css';

/** Until the preview has reported its own. */
const USUAL_HEIGHT = 720;

/** The dialog that turns an example into a link, a QR code, a frame or a cell of a notebook. */
export function Share({ state, id, place, onClose }: ActionProps & { onClose(): void }): JSX.Element {
  const { model } = state;
  const dialog = useRef<HTMLDialogElement>(null);
  const [chosen, setChosen] = useState(state.view.options.peek());
  const [asking, setAsking] = useState(chosen.ask !== undefined);
  const [height, setHeight] = useState(USUAL_HEIGHT);
  const [enlarged, setEnlarged] = useState(false);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => dialog.current?.querySelector('textarea')?.focus(), [asking]);

  const change = (part: Partial<Options>): void => setChosen({ ...chosen, ...part });
  const options: Options = asking
    ? { lock: Object.keys(model.inputs), hide: ['answer', 'steps'], present: false, ask: chosen.ask ?? '' }
    : { ...chosen, ask: undefined };
  const [link, embed] = [exampleLink(state, id, place, options), embedLink(state, options)];
  return (
    <dialog ref={dialog} class="share" aria-labelledby={`${id}-share`} onClose={onClose}>
      <div class="dialog-head">
        <h2 id={`${id}-share`}>Share this example</h2>
        <button type="button" class="button quiet" onClick={() => dialog.current?.close()}>
          Close
        </button>
      </div>
      {state.stale.value && (
        <p class="problem" role="alert">
          One of the example’s inputs cannot be used. Correct it before you share.
        </p>
      )}
      <div class="share-body" data-enlarged={enlarged || undefined}>
        <div class="share-options">
          <div class="share-actions">
            <button type="button" class="button" aria-pressed={asking} onClick={() => setAsking(!asking)}>
              Ask it as a question
            </button>
            <AddToNotebook {...{ state, options }} />
          </div>
          {asking ? (
            <WordsField
              id={`${id}-ask`}
              model={model}
              words={options.ask ?? ''}
              maxLength={LONGEST_QUESTION}
              onChange={(ask) => change({ ask })}
            />
          ) : (
            <>
              <Restrictions model={model} lock={options.lock} hide={options.hide} onChange={change} />
              <Checkboxes
                legend="Open"
                labels={[['present', 'As a presentation']]}
                ticked={options.present ? ['present'] : []}
                onChange={(ticked) => change({ present: ticked.length > 0 })}
              />
            </>
          )}
          <p class="share-note">
            {options.hide.includes('answer')
              ? 'It opens on a page of its own, with an answer box. The chart, the table and the last steps wait until a student gets the answer or reveals it.'
              : 'The link carries every number, so it opens just as you see it now. Students need no account.'}
          </p>
        </div>
        <Preview src={embed} height={height} onHeight={setHeight} />
        <Ways
          link={link}
          frame={iframeCode(embed, model.title, height)}
          enlarged={enlarged}
          onEnlarge={setEnlarged}
        />
      </div>
    </dialog>
  );
}
