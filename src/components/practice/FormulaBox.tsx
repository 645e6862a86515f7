import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { markFormula } from '../../core/practice/own-mark.ts';
import type { FormulaPart } from '../../core/practice/problem.ts';
import { Form } from '../controls/Form.tsx';
import type { BoxProps } from './ChoiceBox.tsx';
import { Verdict } from './Verdict.tsx';

/** Takes a spreadsheet formula, and works it out as a spreadsheet would. */
export function FormulaBox({ id, part, saved, disabled, onTry }: BoxProps<FormulaPart>): JSX.Element {
  const [tried, setTried] = useState<string>();
  const typed = tried ?? (saved || undefined);
  const diagnosis = typed === undefined ? undefined : markFormula(part, typed);
  function submit(form: HTMLFormElement): void {
    const text = form.querySelector('input')?.value ?? '';
    setTried(text);
    onTry(text, markFormula(part, text));
  }
  return (
    <>
      <Form class="answer-form formula-form needs-script" onSend={submit}>
        <label for={`${id}-answer`}>Your formula</label>
        <input
          id={`${id}-answer`}
          name="answer"
          type="text"
          defaultValue={saved}
          placeholder="="
          autocomplete="off"
          autocapitalize="characters"
          spellcheck={false}
          aria-invalid={diagnosis?.verdict === 'unreadable'}
          aria-describedby={`${id}-feedback`}
        />
        <button class="button primary" disabled={disabled}>
          Check
        </button>
      </Form>
      <Verdict id={`${id}-feedback`} diagnosis={diagnosis} />
    </>
  );
}
