import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { CALCULATOR_DIGITS } from '../../core/diagnosis/answer.ts';
import { readingsOf } from '../../core/diagnosis/readings.ts';
import type { Equation } from '../../core/expression/printed.ts';
import { toDigits } from '../../core/numbers/decimal.ts';
import { looksLikeArithmetic } from '../../core/numbers/read.ts';
import { attempt } from '../../core/refusal.ts';
import type { Keyed } from '../../core/sheet/calculation.ts';
import { useSettled } from '../browser/use-settled.ts';
import { Maths } from '../maths/Maths.tsx';
import type { AnswerBoxProps } from './AnswerBox.tsx';

/** Each new shape is typeset afresh, which should not happen between two quick keys. */
const PAUSE_MS = 120;

function equationOf(left: Keyed): Equation {
  const value = left.value.toSD(Math.max(CALCULATOR_DIGITS, left.value.e + 3));
  const digits = value.e < -20 ? value.toExponential() : toDigits(value, value.dp());
  return { left, relation: value.eq(left.value) ? '=' : '≈', right: { kind: 'figure', digits } };
}

/** A calculation as a calculator would read it, with its value. */
export function Preview({ solution, result, text }: AnswerBoxProps & { text: string }): JSX.Element | null {
  const { model, asked, style } = solution;
  const unit = model.results[result ?? asked.name]?.unit ?? 'number';
  const settled = useSettled(text, PAUSE_MS);
  const reading = useMemo(
    () =>
      attempt(() => {
        const [{ calculation }] = readingsOf(settled, unit, style);
        return calculation && equationOf(calculation);
      }),
    [settled, unit, style],
  );
  if (!reading.ok)
    return looksLikeArithmetic(settled.slice(0, 100)) ? <p class="calculation">{reading.message}</p> : null;
  if (!reading.value) return null;
  return (
    <div class="calculation sum" data-calculation>
      <span class="sum-label">A calculator reads it as</span>
      <div class="maths-box">
        <Maths equation={reading.value} style={style} />
      </div>
    </div>
  );
}
