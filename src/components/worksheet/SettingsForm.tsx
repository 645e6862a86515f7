import type { JSX } from 'preact';
import { CHOICES, MOST, type Refusals, type Settings } from '../../core/worksheet/settings.ts';
import { TopicChoice, type TopicGroups } from '../practice/TopicChoice.tsx';

interface Props {
  groups: TopicGroups;
  settings: Settings;
  refusals: Refusals;
  onChange(change: Partial<Settings>): void;
}

export const UNTITLED = 'The time value of money';
const FRESH_SEEDS = 100_000;
const NUMBERS = [
  ['count', 'Problems'],
  ['versions', 'Versions'],
  ['seed', 'Seed'],
] as const;
const SELECTS = [
  ['room', 'Room to work'],
  ['key', 'Key'],
] as const;

export function SettingsForm({ groups, settings, refusals, onChange }: Props): JSX.Element {
  // A link may ask for a topic that is not usually offered, and it must be possible to take it off again.
  const linked = settings.topics.filter((topic) => !groups.some(({ topics }) => topics.includes(topic)));
  const refusal = (name: keyof Refusals): JSX.Element | false =>
    name in refusals && (
      <p key={name} id={`${name}-refused`} class="problem" role="alert">
        {refusals[name]}
      </p>
    );
  return (
    <>
      <div class="worksheet-fields">
        <label class="worksheet-title">
          Title
          <input
            type="text"
            name="title"
            maxLength={MOST.title}
            placeholder={UNTITLED}
            value={settings.title}
            onInput={({ currentTarget }) => onChange({ title: currentTarget.value })}
          />
        </label>
        {NUMBERS.map(([name, label]) => (
          <label key={name} class="worksheet-number">
            {label}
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
        {NUMBERS.map(([name]) => refusal(name))}
        <p id="worksheet-hint">
          Up to {MOST.count} problems in {MOST.versions} versions. The same seed always gives the same
          problems.
        </p>
        <button
          type="button"
          class="button"
          onClick={() => onChange({ seed: String(Math.floor(Math.random() * FRESH_SEEDS)) })}
        >
          New problems
        </button>
        {SELECTS.map(([name, label]) => (
          <label key={name}>
            {label}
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
        ))}
        {refusal('topics')}
      </div>
      <TopicChoice
        groups={linked.length > 0 ? [...groups, { part: 'From the link', topics: linked }] : groups}
        chosen={settings.topics}
        onChoose={(topics) => onChange({ topics })}
      />
    </>
  );
}
