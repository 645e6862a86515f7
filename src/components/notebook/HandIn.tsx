import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { allChecked, LONGEST, newWork } from '../../core/notebook/work.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { writeCode } from './code.ts';
import type { Homework } from './homework.ts';

interface Props {
  homework: Homework;
  fingerprint: number;
  /** How many questions there are. */
  count: number;
}

/** Turns a student's work into a code. */
export function HandIn({ homework: { work, unsaved, change }, fingerprint, count }: Props): JSX.Element {
  const [wanted, setWanted] = useState(false);
  const [clearing, setClearing] = useState(false);
  const all = allChecked(work.value);
  const name = all.name.trim();
  const answered = new Set(Object.keys(all.answers).map((label) => parseInt(label))).size;
  const code =
    wanted && name ? writeCode({ ...all, name, notebook: fingerprint, style: pageStyle.value }) : '';
  const fault =
    code === undefined
      ? 'Your answers are too long for a code. Shorten the longest ones.'
      : wanted && !name && 'Type a name first, so that your teacher knows whose work this is.';

  function clear(): void {
    if (clearing) {
      change(() => newWork(Math.random()));
      setWanted(false);
    }
    setClearing(!clearing);
  }

  return (
    <section class="card hand-in screen-only" aria-labelledby="hand-in">
      <h2 id="hand-in">Hand in your work</h2>
      <p>
        You have answered {answered} of {count} {count === 1 ? 'question' : 'questions'}.{' '}
        {!unsaved.value && 'Your answers are saved in this browser.'}
      </p>
      {unsaved.value && (
        <p class="problem">
          This browser is not saving your answers. Hand in before you close or reload the page.
        </p>
      )}
      <form
        class="answer-form"
        onSubmit={(event) => {
          event.preventDefault();
          setWanted(true);
        }}
      >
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
            aria-invalid={wanted && !name}
            onInput={({ currentTarget: { value } }) => change((now) => ({ ...now, name: value }))}
          />
          <button class="button primary">Hand in</button>
        </div>
      </form>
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
        <div class="hand-in-code">
          <textarea
            {...UNTRANSLATED}
            aria-label="Your code"
            data-code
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
