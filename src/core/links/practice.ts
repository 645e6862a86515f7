import { checkVersion, PRACTICE_VERSION, readSeed } from '../practice/practice.ts';
import { type Stage, STAGES } from '../practice/progress.ts';
import { attempt } from '../refusal.ts';
import { type Address, shorten } from './address.ts';

/** What an address says about practice. A value that is absent or unusable is left out. */
export interface PracticeLink {
  seed?: number;
  /** The topics to mix. */
  topics?: string[];
  /** The topic of this one problem, where the seed does not choose it. */
  topic?: string;
  stage?: Stage;
}

const KEYS = ['topics', 'topic', 'stage', 'seed', 'v'];

export function readPracticeLink(
  { values }: Address,
  modelIds: string[],
): { link: PracticeLink; problems: string[] } {
  const problems: string[] = [];
  const known = (key: string): string[] =>
    [
      ...new Set(
        values
          .get(key)
          ?.toLowerCase()
          .split(/[,\s]+/),
      ),
    ]
      .filter(Boolean)
      .filter((id) => {
        const exists = modelIds.includes(id);
        if (!exists) problems.push(`The link names a topic, “${shorten(id)}”, that does not exist.`);
        return exists;
      });
  const [topics, [topic]] = [known('topics'), known('topic')];

  const stage = STAGES.find((each) => String(each) === values.get('stage'));
  if (values.has('stage') && !stage) problems.push('The link’s stage was not used. It must be 1, 2 or 3.');

  const seed = attempt(() => {
    checkVersion(values.get('v'));
    return readSeed(values.get('seed'));
  });
  if (!seed.ok && values.has('seed'))
    problems.push(`The link’s problem cannot be shown, so here is another. ${seed.message}`);
  return {
    link: {
      topic,
      stage,
      topics: topics.length > 0 ? topics : undefined,
      seed: seed.ok ? seed.value : undefined,
    },
    problems: problems.slice(0, 5),
  };
}

/** The address's values with its practice keys replaced. */
export function withPracticeKeys(
  { values }: Address,
  { topics, topic, stage, seed }: PracticeLink,
): [string, string][] {
  const own = Object.entries({ topics: topics?.join(), topic, stage, seed, v: PRACTICE_VERSION });
  return [
    ...[...values].filter(([key]) => !KEYS.includes(key)),
    ...own.flatMap(([key, value]): [string, string][] => (value === undefined ? [] : [[key, String(value)]])),
  ];
}
