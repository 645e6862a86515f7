import type { JSX } from 'preact';
import type { ModelCell } from '../../../core/notebook/cell.ts';
import { sampleTexts } from '../../../core/working/read-inputs.ts';
import type { TopicGroups } from '../../practice/TopicChoice.tsx';
import { findModel, MODEL_IDS } from '../../topics/models.ts';

interface Props {
  model: string;
  groups: TopicGroups;
  onChoose(cell: ModelCell): void;
}

export function ModelChoice({ model, groups, onChoose }: Props): JSX.Element {
  const others = MODEL_IDS.filter((id) => !groups.some(({ topics }) => topics.includes(id)));
  return (
    <label class="form-field">
      Topic
      <select
        name="model"
        value={model}
        onChange={({ currentTarget: { value } }) =>
          onChoose({ model: value, inputs: sampleTexts(findModel(value)) })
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
