import type { JSX, TargetedSubmitEvent } from 'preact';
import type { Diagnosis } from '../../core/diagnosis/judge.ts';
import type { Solution } from '../../core/working/solution.ts';

interface Props {
  id: string;
  label: string;
  solution: Solution;
  diagnosis: Diagnosis | undefined;
  onAnswer(typed: string): void;
  disabled?: boolean;
}

function unitOf({ asked, style }: Solution): string {
  return { money: style.sign, percent: '%', years: 'years' }[asked.unit as string] ?? '';
}

/** One field and its button. The field keeps its own text, so what was typed before the script came is not lost. */
export function AnswerForm({ id, label, solution, diagnosis, onAnswer, disabled }: Props): JSX.Element {
  const unit = unitOf(solution);
  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    onAnswer(event.currentTarget.querySelector('input')?.value ?? '');
  }
  return (
    <form class="answer-form needs-script" onSubmit={submit}>
      <label for={`${id}-answer`}>
        {label}
        {unit && ` (${unit})`}
      </label>
      <input
        id={`${id}-answer`}
        type="text"
        inputMode={solution.answer.isNeg() ? 'text' : 'decimal'}
        autocomplete="off"
        spellcheck={false}
        aria-invalid={diagnosis?.verdict === 'unreadable'}
        aria-describedby={`${id}-feedback`}
      />
      <button class="button primary" disabled={disabled}>
        Check
      </button>
    </form>
  );
}
