import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Part } from '../../core/links/options.ts';
import { embedLink, exampleLink, type Place } from '../example/links.ts';
import type { ExampleState } from '../example/state.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { iframeCode } from './iframe.ts';
import { Preview } from './Preview.tsx';
import { QrCode } from './QrCode.tsx';
import { Checkboxes } from '../controls/Checkboxes.tsx';
import '../controls/dialog-head.css';
import './share.css';

const HIDEABLE: [Part, string][] = [
  ['answer', 'Answer'],
  ['steps', 'Steps'],
  ['chart', 'Chart'],
  ['table', 'Table'],
];

/** Until the preview has reported its own. */
const USUAL_HEIGHT = 720;

function Copyable({ label, button, text }: { label: string; button: string; text: string }): JSX.Element {
  return (
    <div class="share-text">
      <label>
        {label}
        <input type="text" readOnly value={text} onFocus={({ currentTarget }) => currentTarget.select()} />
      </label>
      <CopyButton label={button} text={() => text} />
    </div>
  );
}

interface Props {
  state: ExampleState;
  id: string;
  place: Place;
  onClose(): void;
}

/** The dialog that turns an example into a link, a QR code or a frame. */
export function Share({ state, id, place, onClose }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  const [options, setOptions] = useState(state.view.options.peek());
  const [height, setHeight] = useState(USUAL_HEIGHT);
  const [enlarged, setEnlarged] = useState(false);
  useLayoutEffect(() => dialog.current?.showModal(), []);

  const [link, embed] = [exampleLink(state, id, place, options), embedLink(state, options)];
  const noAnswer = options.hide.includes('answer');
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
          One of the example’s inputs cannot be used. Put it right before you share.
        </p>
      )}
      <div class="share-body" data-enlarged={enlarged || undefined}>
        <div class="share-options">
          <Checkboxes
            legend="Lock"
            labels={Object.entries(state.model.inputs).map(([name, { label }]) => [name, label])}
            ticked={options.lock}
            onChange={(lock) => setOptions({ ...options, lock })}
          />
          <Checkboxes
            legend="Hide"
            labels={HIDEABLE}
            ticked={options.hide}
            implied={noAnswer ? ['chart', 'table'] : []}
            onChange={(hide) => setOptions({ ...options, hide })}
          />
          <Checkboxes
            legend="Open"
            labels={[['present', 'As a presentation']]}
            ticked={options.present ? ['present'] : []}
            onChange={(ticked) => setOptions({ ...options, present: ticked.length > 0 })}
          />
          <p class="share-note">
            {noAnswer
              ? 'The example opens on a page of its own. The chart, the table and the last steps wait until a student reveals the answer.'
              : 'The link carries every number, so it opens just as you see it now. Students need no account.'}
          </p>
        </div>
        <Preview src={embed} height={height} onHeight={setHeight} />
        <div class="share-texts">
          <Copyable label="Link" button="Copy link" text={link} />
          <Copyable
            label="Frame for a course page"
            button="Copy code"
            text={iframeCode(embed, state.model.title, height)}
          />
        </div>
        <button
          type="button"
          class="share-code"
          aria-pressed={enlarged}
          onClick={() => setEnlarged(!enlarged)}
        >
          <QrCode text={link} />
          {enlarged ? 'Make it smaller' : 'Enlarge for the room'}
        </button>
      </div>
    </dialog>
  );
}
