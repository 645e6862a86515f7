import type { JSX } from 'preact';
import type { Judgement } from '../../core/diagnosis/diagnosis.ts';
import type { Printed } from '../../core/expression/printed.ts';
import type { Texts } from '../../core/inputs/input.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';
import type { Solution } from '../../core/working/solution.ts';
import { needsStylesheet } from '../browser/stylesheet.ts';
import { UNTRANSLATED } from '../controls/untranslated.ts';
import { Maths } from '../maths/Maths.tsx';
import type { AnswerBoxProps } from './AnswerBox.tsx';
import sheet from './explanation.css?url';

needsStylesheet(sheet);

interface SumProps {
  side: 'yours' | 'right';
  label: string;
  sum: Printed;
  value?: Printed;
  style: NumberStyle;
}

function Sum({ side, label, sum, value, style }: SumProps): JSX.Element {
  return (
    <div class="sum" data-sum={side}>
      <span class="sum-label">{label}</span>
      <div class="maths-box">
        <Maths equation={{ left: value && sum, relation: '≈', right: value ?? sum }} style={style} />
      </div>
    </div>
  );
}

function heading({ step, convention, mistake }: Judgement): string {
  if (convention) return 'A different convention, not a mistake';
  return step
    ? `The difference starts at step ${step.number}: ${step.label}`
    : mistake
      ? 'Here is the difference'
      : '';
}

function switchLabel({ model, style }: Solution, texts: Texts): string {
  const [name = '', text = ''] = Object.entries(texts)[0] ?? [];
  return `Switch the example to “${model.inputs[name]?.show(text, style)}”`;
}

/** What to do about an answer, with the student's sum beside the right one. */
export function Explanation(props: AnswerBoxProps & { judgement: Judgement }): JSX.Element {
  const { judgement, solution, feedback, onCheckSteps, onSwitch } = props;
  const { verdict, mistake, message, comparison, keys, switchTo, probably, convention } = judgement;
  const { style } = solution;
  return (
    <div
      key={message}
      class="feedback"
      data-verdict={verdict}
      data-mistake={mistake}
      data-convention={convention}
    >
      {heading(judgement) && (
        <p class="feedback-heading" data-step={judgement.step?.number}>
          {heading(judgement)}
        </p>
      )}
      {(judgement.paragraphs ?? [message]).map((words) => (
        <p key={words}>{(verdict === 'right' ? '✓ ' : '') + words}</p>
      ))}
      {comparison && (
        <div class="sums">
          <Sum
            side="yours"
            label={
              comparison.isTyped ? 'Your calculation' : `Your figure ${probably ? 'probably ' : ''}comes from`
            }
            sum={comparison.wrong}
            value={comparison.values[0]}
            style={style}
          />
          <Sum
            side="right"
            label={convention ? 'This page uses' : 'It should be'}
            sum={comparison.right}
            value={feedback === 'open' ? comparison.values[1] : undefined}
            style={style}
          />
        </div>
      )}
      {keys && (
        <ul class="calculator-fixes">
          {keys.map((fix, index) => (
            <li key={index}>
              <b {...UNTRANSLATED}>{fix.calculator}:</b> {fix.keys}
            </li>
          ))}
        </ul>
      )}
      {switchTo && onSwitch && (
        <button type="button" class="button" onClick={() => onSwitch(switchTo)}>
          {switchLabel(solution, switchTo)}
        </button>
      )}
      {verdict === 'wrong' && !mistake && !comparison && onCheckSteps && (
        <button type="button" class="button" onClick={onCheckSteps}>
          Check my working step by step
        </button>
      )}
    </div>
  );
}
