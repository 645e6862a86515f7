import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { inOrder } from '../../core/notebook/class-marks.ts';
import { allChecked, LONGEST, newWork } from '../../core/notebook/work.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Form } from '../controls/Form.tsx';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { writeCode } from './code.ts';
import type { Homework } from './homework.ts';

interface Props {
  homework: Homework;
  fingerprint: number;
}

const MOST_LISTED = 8;

function progress(blank: string[], count: number): string {
  if (blank.length === 0) return count > 0 ? 'You have answered everything.' : '';
  return blank.length > MOST_LISTED
    ? `${blank.length} of ${count} answers are still blank.`
    : `Still blank: ${blank.length > 1 ? 'questions' : 'question'} ${blank.join(', ')}.`;
}

/** Turns a student's work into a code. */
export function HandIn({ homework: { work, unsaved, asked, change }, fingerprint }: Props): JSX.Element {
  const [wanted, setWanted] = useState(0);
  const shown = useRef<HTMLDivElement>(null);
  useEffect(() => shown.current?.scrollIntoView({ block: 'nearest' }), [wanted]);
  const [clearing, setClearing] = useState(false);
  const all = allChecked(work.value);
  const name = all.name.trim();
  const blank = inOrder(asked.value).filter((label) => !all.answers[label]);
  const code =
    wanted > 0 && name ? writeCode({ ...all, name, notebook: fingerprint, style: pageStyle.value }) : '';
  const fault =
    code === undefined
      ? 'Your answers are too long for a code. Shorten the longest ones.'
      : wanted > 0 && !name && 'Type a name first, so that your teacher knows whose work this is.';

  function clear(): void {
    if (clearing) {
      change(() => newWork(Math.random()));
      setWanted(0);
    }
    setClearing(!clearing);
  }

  return (
    <section class="card hand-in screen-only" aria-labelledby="hand-in">
      <h2 id="hand-in">Hand in your work</h2>
      <p>
        {progress(blank, asked.value.size)} {!unsaved.value && 'Your answers are saved in this browser.'}
      </p>
      {unsaved.value && (
        <p class="problem">
          This browser is not saving your answers. Hand in before you close or reload the page.
        </p>
      )}
      <Form class="answer-form" onSend={() => setWanted(wanted + 1)}>
        <label for="student-name">Your name</label>
        <div class="answer-entry">
          <input
            id="student-name"
            name="name"
            type="text"
            autocomplete="off"
            maxLength={LONGEST.name}
            placeholder="Any name your teacher knows"
            value={work.value.name}
            aria-invalid={wanted > 0 && !name}
            onInput={({ currentTarget: { value } }) => change((now) => ({ ...now, name: value }))}
          />
          <button class="button primary">Hand in</button>
        </div>
      </Form>
      <div role="status">
        {fault && <p class="problem">{fault}</p>}
        {code && (
          <p>
            <strong>One more step.</strong> Copy this code, and paste it where your teacher asked. This page
            sends nothing. If you change an answer, copy the code again.
          </p>
        )}
      </div>
      {code && (
        <div ref={shown} class="hand-in-code">
          <textarea
            {...UNTRANSLATED}
            aria-label="Your code"
            readOnly
            rows={3}
            value={code}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          <CopyButton label="Copy code" text={() => code} />
        </div>
      )}
      <p class="notebook-note">
        The code holds your name, your first and last try at each question, and how many tries you took.
      </p>
      <p class="notebook-note">
        {clearing ? 'This removes every answer on this page.' : 'Is this someone else’s work?'}{' '}
        <button type="button" class="button" onClick={clear}>
          {clearing ? 'Remove the answers' : 'Start again'}
        </button>{' '}
        {clearing && (
          <button type="button" class="button" onClick={() => setClearing(false)}>
            Keep them
          </button>
        )}
      </p>
    </section>
  );
}
