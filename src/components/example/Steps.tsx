import type { JSX } from 'preact';
import type { NumberStyle } from '../../core/numbers/style.ts';
import type { Line } from '../../core/working/lines.ts';
import { Maths } from '../maths/Maths.tsx';
import './steps.css';

interface Props {
  lines: Line[];
  style: NumberStyle;
  /** The number of the first line, where these are only part of the working. */
  first?: number;
}

/** Lines of working. Those that lead to the answer are numbered; side results are not. */
export function Steps({ lines, style, first = 1 }: Props): JSX.Element {
  return (
    <ol class="steps" start={first}>
      {lines.map(({ step, equation, note }, index) => (
        <li
          key={index}
          data-step={step.aside ? undefined : first + index}
          class={step.aside ? 'step step-aside' : 'step'}
        >
          <span class="step-label">{step.label}</span>
          <span class="step-maths maths-box">
            <Maths equation={equation} style={style} />
            {note && <small>{note}</small>}
          </span>
        </li>
      ))}
    </ol>
  );
}
