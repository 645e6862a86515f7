import type { JSX } from 'preact';
import type { PracticeCell } from '../../../core/notebook/cell.ts';
import { MOST } from '../../../core/notebook/format.ts';
import { freshSeed } from '../../browser/fresh-seed.ts';
import { LevelChoice } from '../../practice/LevelChoice.tsx';
import { TopicChoice } from '../../practice/TopicChoice.tsx';
import { MODELS } from '../../topics/models.ts';
import type { FormProps } from './form.ts';

export function PracticeForm({ cell, groups, onChange }: FormProps<PracticeCell>): JSX.Element {
  const titles = MODELS.filter(({ id }) => cell.topics.includes(id)).map(({ title }) => title);
  return (
    <>
      <details class="form-topics">
        <summary>
          <b>Topics:</b> {titles.join(', ') || 'none'}
        </summary>
        <TopicChoice
          groups={groups}
          chosen={cell.topics}
          onChoose={(topics) => onChange({ topics, lesson: undefined })}
        />
      </details>
      <div class="form-row">
        <label class="form-field">
          Problems
          <select
            name="count"
            value={cell.count}
            onChange={({ currentTarget }) => onChange({ count: Number(currentTarget.value) })}
          >
            {Array.from({ length: MOST.problems }, (_, at) => (
              <option key={at}>{at + 1}</option>
            ))}
          </select>
        </label>
        <label class="form-field">
          Level
          <LevelChoice
            level={cell.level}
            offered={['1', '2', '3', 'mixed']}
            onChoose={(level) => onChange({ level })}
          />
        </label>
      </div>
      <div class="form-row">
        <label class="form-tick">
          <input
            type="checkbox"
            checked={cell.vary === true}
            onChange={() => onChange({ vary: !cell.vary || undefined })}
          />
          Give students different numbers
        </label>
        <button type="button" class="button" onClick={() => onChange({ seed: freshSeed() })}>
          New problems
        </button>
      </div>
    </>
  );
}
