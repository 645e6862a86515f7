import type { JSX } from 'preact';
import type { QuestionCell } from '../../../core/notebook/cell.ts';
import { attempt } from '../../../core/refusal.ts';
import { askableResults, resultLabel } from '../../../core/working/asked-results.ts';
import { workOut } from '../../../core/working/solution.ts';
import { showValue } from '../../../core/working/values.ts';
import { pageStyle } from '../../number-style/page-style.ts';
import { WordsField } from '../../question/WordsField.tsx';
import { MODELS } from '../../topics/models.ts';
import type { FormProps } from './form.ts';
import { ModelChoice } from './ModelChoice.tsx';
import { editableTexts, Numbers } from './Numbers.tsx';
import { Ranges } from './Ranges.tsx';

export function QuestionForm({ id, cell, groups, onChange }: FormProps<QuestionCell>): JSX.Element {
  const model = MODELS.find((each) => each.id === cell.model);
  const choice = (
    <ModelChoice
      cell={cell}
      groups={groups}
      onChoose={(other) => {
        const kept = Object.entries(cell.vary ?? {}).filter(
          ([name]) => other.inputs[name] === cell.inputs[name],
        );
        onChange({
          ...other,
          result: undefined,
          vary: kept.length > 0 ? Object.fromEntries(kept) : undefined,
        });
      }}
    />
  );
  if (!model) return choice;
  const texts = editableTexts(model, cell);
  const outcome = attempt(() => workOut(model, texts, pageStyle.value));
  const solution = outcome.ok ? outcome.value : undefined;
  return (
    <>
      <div class="form-row">
        {choice}
        <label class="form-field">
          Ask for
          <select
            name="result"
            value={cell.result ?? solution?.asked.name}
            onChange={({ currentTarget: { value } }) =>
              onChange({ result: value === solution?.asked.name ? undefined : value })
            }
          >
            {solution &&
              askableResults(solution, cell.result).map((name) => (
                <option key={name} value={name}>
                  {`${resultLabel(solution, name)}: ${showValue(solution, name).text}`}
                </option>
              ))}
          </select>
        </label>
      </div>
      <Numbers
        key={model.id}
        {...{ id, model, cell }}
        onChange={(inputs) => onChange({ inputs }, 'inputs')}
      />
      <WordsField
        id={`${id}-words`}
        model={model}
        words={cell.text}
        onChange={(text) => onChange({ text }, 'text')}
      />
      <Ranges
        {...{ model, texts }}
        vary={cell.vary ?? {}}
        onChange={(vary, run) => onChange({ vary }, run)}
      />
    </>
  );
}
