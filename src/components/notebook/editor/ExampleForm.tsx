import type { JSX } from 'preact';
import type { ExampleCell } from '../../../core/notebook/cell.ts';
import { MOST } from '../../../core/notebook/format.ts';
import { Restrictions } from '../../share/Restrictions.tsx';
import { MODELS } from '../../topics/models.ts';
import type { FormProps } from './form.ts';
import { ModelChoice } from './ModelChoice.tsx';
import { Numbers } from './Numbers.tsx';

export function ExampleForm({ id, cell, groups, onChange }: FormProps<ExampleCell>): JSX.Element {
  const model = MODELS.find((each) => each.id === cell.model);
  const { title = '', lock = [], hide = [] } = cell;
  return (
    <>
      <div class="form-row">
        <ModelChoice
          cell={cell}
          groups={groups}
          onChoose={(other) => onChange({ ...other, lock: undefined })}
        />
        <label class="form-field">
          Heading
          <input
            type="text"
            value={title}
            maxLength={MOST.title}
            placeholder={model?.title}
            onInput={({ currentTarget }) => onChange({ title: currentTarget.value }, 'title')}
          />
        </label>
      </div>
      {model && (
        <>
          <Numbers
            key={model.id}
            {...{ id, model, cell, title }}
            onChange={(inputs) => onChange({ inputs }, 'inputs')}
          />
          <div class="form-row">
            <Restrictions {...{ model, lock, hide, onChange }} />
          </div>
          <p class="notebook-note">Students start from the numbers that you leave in the card.</p>
        </>
      )}
    </>
  );
}
