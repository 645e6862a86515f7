import type { JSX } from 'preact';
import type { Texts } from '../../../core/inputs/input.ts';
import type { ModelCell } from '../../../core/notebook/cell.ts';
import { solveExample } from '../../../core/notebook/check.ts';
import { canVary } from '../../../core/notebook/numbers.ts';
import { attempt } from '../../../core/refusal.ts';
import type { Model } from '../../../core/working/model.ts';
import { sampleTexts } from '../../../core/working/read-inputs.ts';
import { pageStyle } from '../../number-style/page-style.ts';
import type { TopicGroups } from '../../practice/TopicChoice.tsx';
import { findModel, MODEL_IDS } from '../../topics/models.ts';

interface Props {
  cell: ModelCell;
  groups: TopicGroups;
  onChoose(cell: ModelCell): void;
}

/** The model's own numbers, but with those of the cell that it shares, if together they have an answer. */
function carriedTo(model: Model, cell: ModelCell): Texts {
  const own = sampleTexts(model);
  const shared = Object.entries(cell.inputs).filter(([name, text]) => {
    const input = model.inputs[name];
    return input && canVary(input) && text !== '0' && own[name] !== '0';
  });
  const inputs = { ...own, ...Object.fromEntries(shared) };
  const outcome = attempt(() =>
    solveExample(model, { ...cell, kind: 'example', inputs, lock: [] }, pageStyle.peek()),
  );
  return outcome.ok ? outcome.value.texts : own;
}

export function ModelChoice({ cell, groups, onChoose }: Props): JSX.Element {
  const { model } = cell;
  const others = MODEL_IDS.filter((id) => !groups.some(({ topics }) => topics.includes(id)));
  return (
    <label class="form-field">
      Topic
      <select
        name="model"
        value={model}
        onChange={({ currentTarget: { value } }) =>
          onChoose({ model: value, inputs: carriedTo(findModel(value), cell) })
        }
      >
        {!MODEL_IDS.includes(model) && <option value={model}>Choose a topic</option>}
        {[...groups, ...(others.length > 0 ? [{ part: 'Other', topics: others }] : [])].map(
          ({ part, topics }) => (
            <optgroup key={part} label={part}>
              {topics.map((id) => (
                <option key={id} value={id}>
                  {findModel(id).title}
                </option>
              ))}
            </optgroup>
          ),
        )}
      </select>
    </label>
  );
}
