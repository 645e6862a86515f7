import type { JSX } from 'preact';
import { PRACTICE_VERSION } from '../../core/practice/practice.ts';
import { MOST } from '../../core/worksheet/settings.ts';
import { TopicChoice, type TopicGroups } from '../practice/TopicChoice.tsx';
import { ChoiceField, type FieldsProps, NumberFields, Refusal } from './fields.tsx';

export const UNTITLED = 'The time value of money';

export function SettingsForm({ groups, ...props }: FieldsProps & { groups: TopicGroups }): JSX.Element {
  const { settings, refusals, onChange } = props;
  // A link may ask for a topic that is not usually offered, and it must be possible to take it off again.
  const linked = settings.topics.filter((topic) => !groups.some(({ topics }) => topics.includes(topic)));
  return (
    <>
      <div class="worksheet-fields">
        <label>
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
        <NumberFields
          {...props}
          names={['count', 'versions', 'seed']}
          hint={`Up to ${MOST.count} problems in ${MOST.versions} versions.`}
        />
        {settings.swap.length + settings.drop.length > 0 && (
          <button type="button" class="button" onClick={() => onChange({ swap: [], drop: [] })}>
            Undo swaps and removals
          </button>
        )}
        {settings.version === 1 ? (
          <>
            <p>
              This link has the first version of the problems. The newer ones have levels, and can be swapped.
            </p>
            <button type="button" class="button" onClick={() => onChange({ version: PRACTICE_VERSION })}>
              Use the newer problems
            </button>
          </>
        ) : (
          <ChoiceField {...props} name="level" />
        )}
        <ChoiceField {...props} name="room" />
        <ChoiceField {...props} name="key" />
        <Refusal name="topics" refusals={refusals} />
      </div>
      <TopicChoice
        groups={linked.length > 0 ? [...groups, { part: 'From the link', topics: linked }] : groups}
        chosen={settings.topics}
        onChoose={(topics) => onChange({ topics })}
      />
    </>
  );
}
