import type { JSX } from 'preact';
import { CHOICES, type Refusals, type Settings } from '../../core/worksheet/settings.ts';
import { freshSeed } from '../browser/fresh-seed.ts';

export interface FieldsProps {
  settings: Settings;
  refusals: Refusals;
  onChange(change: Partial<Settings>): void;
}

const LABELS = {
  count: 'Problems',
  versions: 'Versions',
  seed: 'Seed',
  level: 'Level',
  room: 'Room to work',
  key: 'Key',
};

export function Refusal({
  name,
  refusals,
}: {
  name: keyof Refusals;
  refusals: Refusals;
}): JSX.Element | null {
  return name in refusals ? (
    <p id={`${name}-refused`} class="problem" role="alert">
      {refusals[name]}
    </p>
  ) : null;
}

/** The fields that take a number, what is wrong with them, and the button for a new seed. */
export function NumberFields(
  props: FieldsProps & { names: ('count' | 'versions' | 'seed')[]; hint: string },
): JSX.Element {
  const { names, hint, settings, refusals, onChange } = props;
  return (
    <>
      {names.map((name) => (
        <label key={name} style={{ gridColumn: `span ${6 / names.length}` }}>
          {LABELS[name]}
          <input
            type="text"
            name={name}
            inputMode="numeric"
            autocomplete="off"
            value={settings[name]}
            aria-invalid={name in refusals}
            aria-describedby={name in refusals ? `${name}-refused` : 'worksheet-hint'}
            onInput={({ currentTarget }) => onChange({ [name]: currentTarget.value })}
          />
        </label>
      ))}
      {names.map((name) => (
        <Refusal key={`${name} refused`} name={name} refusals={refusals} />
      ))}
      <p id="worksheet-hint">{hint} The same seed always gives the same problems.</p>
      <button type="button" class="button" onClick={() => onChange({ seed: String(freshSeed()) })}>
        New problems
      </button>
    </>
  );
}

export function ChoiceField({
  name,
  settings,
  onChange,
}: FieldsProps & { name: keyof typeof CHOICES }): JSX.Element {
  return (
    <label>
      {LABELS[name]}
      <select
        name={name}
        value={settings[name]}
        onInput={({ currentTarget }) => onChange({ [name]: currentTarget.value })}
      >
        {Object.entries(CHOICES[name]).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
