import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Verdict } from '../../core/diagnosis/diagnosis.ts';
import type { Texts } from '../../core/inputs/input.ts';
import type { Solution } from '../../core/working/solution.ts';
import { lazy } from '../browser/lazy.ts';
import { Form } from '../controls/Form.tsx';
import { CalculationKeys } from './CalculationKeys.tsx';
import './diagnosis.css';

const checker = lazy(() => import('./checker.ts'));

export interface AnswerBoxProps {
  id: string;
  solution: Solution;
  /** A side result to ask for, in place of the answer. */
  result?: string;
  label?: string;
  /** An earlier try to start from. It is judged, but `onTry` is not told. */
  saved?: string;
  /** `full` explains a wrong answer and holds the right figure back; `open` shows that too. */
  feedback?: 'open' | 'full' | 'verdict' | 'none';
  disabled?: boolean;
  onTry?(typed: string, verdict: Verdict): void;
  /** The caller's own verdict, which comes first where there is one. */
  own?(typed: string): { verdict: Verdict; message: string } | undefined;
  onType?(text: string): void;
  /** Offered where no slip fits. */
  onCheckSteps?(): void;
  /** Offered where other inputs would make the figure right. */
  onSwitch?(texts: Texts): void;
}

function unitOf({ model, asked, style }: Solution, result = asked.name): string {
  return { money: style.sign, percent: '%', years: 'years' }[model.results[result]?.unit as string] ?? '';
}

/** Takes a figure or a calculation, and says whether it is right. The field keeps its own text, so nothing typed before the script came is lost. */
export function AnswerBox(props: AnswerBoxProps): JSX.Element {
  const {
    id,
    solution,
    result,
    label = 'Your answer',
    saved,
    feedback = 'full',
    disabled,
    onTry,
    onType,
  } = props;
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [tried, setTried] = useState<{ typed: string; verdict?: Verdict }>();
  const [isUsed, setUsed] = useState(false);
  const code = checker.module.value;
  const unit = unitOf(solution, result);
  // The feedback on this very text already shows it, or says why it cannot be read.
  const isQuoted =
    text === tried?.typed &&
    (tried.verdict === 'unreadable' ||
      (tried.verdict === 'wrong' && (feedback === 'full' || feedback === 'open')));

  useEffect(() => {
    if (!saved || !field.current || field.current.value) return;
    field.current.value = saved;
    setText(saved);
    setTried({ typed: saved });
    void checker.load();
  }, [saved]);

  function type(typed: string): void {
    setText(typed);
    onType?.(typed);
    void checker.load();
  }

  async function submit(): Promise<void> {
    const typed = field.current?.value ?? '';
    if (!code) await checker.load();
    const verdict = (props.own?.(typed) ?? checker.module.peek()?.mark(solution, typed, result))?.verdict;
    if (!verdict) return;
    setText(typed);
    setTried({ typed, verdict });
    onTry?.(typed, verdict);
  }

  return (
    <div class="answer-box">
      <Form class="answer-form needs-script" data-used={isUsed ? '' : undefined} onSend={() => void submit()}>
        <label for={`${id}-answer`}>
          {label}
          {unit && ` (${unit})`}
        </label>
        <div class="answer-entry">
          <input
            ref={field}
            id={`${id}-answer`}
            name="answer"
            type="text"
            inputMode="decimal"
            placeholder="A number or a calculation"
            autocomplete="off"
            autocapitalize="off"
            spellcheck={false}
            aria-invalid={tried?.verdict === 'unreadable'}
            aria-describedby={`${id}-feedback`}
            onFocus={() => {
              setUsed(true);
              void checker.load();
            }}
            onInput={({ currentTarget }) => type(currentTarget.value)}
          />
          <button class="button primary" disabled={disabled}>
            Check
          </button>
        </div>
        <CalculationKeys field={field} onType={type} />
      </Form>
      {code && !isQuoted && <code.Preview {...props} text={text} />}
      <div id={`${id}-feedback`} role="status" data-outdated={tried && text !== tried.typed ? '' : undefined}>
        {code && tried && !disabled && <code.Judged {...props} tried={tried} />}
        {checker.failed.value && (
          <p class="problem" role="alert">
            The answer cannot be checked just now. Check your connection and reload the page.
          </p>
        )}
      </div>
    </div>
  );
}
