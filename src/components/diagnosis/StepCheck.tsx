import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { checkStep, isCheckable } from '../../core/diagnosis/check-step.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import type { Line } from '../../core/working/lines.ts';
import { Unfinished } from './Unfinished.tsx';

/** A verdict moves what is below it, so it waits for the click that took the focus away to land. */
const CLICK_MS = 250;

interface BlankProps {
  id: string;
  line: Line;
  number: number;
  style: NumberStyle;
}

function Blank({ id, line, number, style }: BlankProps): JSX.Element {
  const [typed, setTyped] = useState('');
  const diagnosis = typed.trim() ? checkStep(line.step, typed, style) : undefined;
  return (
    <li class="step step-blank" data-step={number} data-verdict={diagnosis?.verdict}>
      <label class="step-label" for={id}>
        {line.step.label}
      </label>
      <div class="step-maths maths-box">
        <input
          id={id}
          type="text"
          inputMode={line.step.value.isNeg() ? 'text' : 'decimal'}
          autocomplete="off"
          spellcheck={false}
          aria-invalid={diagnosis && diagnosis.verdict !== 'right'}
          aria-describedby={`${id}-verdict`}
          onBlur={({ currentTarget: { value } }) => setTimeout(() => setTyped(value), CLICK_MS)}
          onKeyDown={(event) => event.key === 'Enter' && setTyped(event.currentTarget.value)}
        />
        <div id={`${id}-verdict`} class="step-verdict" role="status">
          {diagnosis && <small>{(diagnosis.verdict === 'right' ? '✓ ' : '') + diagnosis.message}</small>}
          {diagnosis?.verdict === 'wrong' && <Unfinished line={line} style={style} />}
        </div>
      </div>
    </li>
  );
}

interface Props {
  id: string;
  lines: Line[];
  /** The index of the first step that is the student's. */
  from: number;
  style: NumberStyle;
  /** Takes the focus, when the button that asked for it has gone. */
  focused?: boolean;
}

/** A field for each step from `from` up to the last, which has the answer's own field. */
export function StepCheck({ id, lines, from, style, focused }: Props): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  useEffect(() => void (focused && list.current?.querySelector('input')?.focus()), [focused]);
  return (
    <ol ref={list} class="steps needs-script" start={from + 1}>
      {lines.map(
        (line, index) =>
          index >= from &&
          index < lines.length - 1 &&
          isCheckable(line.step) && (
            <Blank key={index} id={`${id}-step-${index + 1}`} line={line} number={index + 1} style={style} />
          ),
      )}
    </ol>
  );
}
