import type { JSX } from 'preact';
import { findModel } from '../topics/models.ts';

/** The topics under the part of the book that teaches them. */
export type TopicGroups = { part: string; topics: string[] }[];

interface Props {
  groups: TopicGroups;
  chosen: string[];
  solved?: Record<string, number>;
  onChoose(topics: string[]): void;
}

export function TopicChoice({ groups, chosen, solved = {}, onChoose }: Props): JSX.Element {
  const all = groups.flatMap(({ topics }) => topics);
  const toggle = (topic: string): void =>
    onChoose(chosen.includes(topic) ? chosen.filter((each) => each !== topic) : [...chosen, topic]);
  return (
    <section class="topics" aria-labelledby="topics">
      <div class="topics-head">
        <h2 id="topics">Topics</h2>
        <button type="button" class="button quiet" onClick={() => onChoose(all)}>
          Choose all
        </button>
        <button type="button" class="button quiet" onClick={() => onChoose([])}>
          Choose none
        </button>
      </div>
      <div class="topics-groups">
        {groups.map(({ part, topics }) => (
          <fieldset key={part}>
            <legend class="eyebrow">{part}</legend>
            {topics.map((topic) => (
              <label key={topic}>
                <input type="checkbox" checked={chosen.includes(topic)} onChange={() => toggle(topic)} />
                {findModel(topic).title}
                {Boolean(solved[topic]) && <small>{solved[topic]} solved</small>}
              </label>
            ))}
          </fieldset>
        ))}
      </div>
    </section>
  );
}
