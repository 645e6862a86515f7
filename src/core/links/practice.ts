import { levelName } from '../practice/kinds.ts';
import { PRACTICE_VERSION, readLevel, readSeed, readVersion } from '../practice/practice.ts';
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
  /** A link with a seed and no `v` is version 1. */
  version?: number;
  level?: number;
}

const KEYS = ['topics', 'topic', 'stage', 'level', 'seed', 'v'];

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

  const level = attempt(() => readLevel(values.get('level')?.toLowerCase()));
  if (!level.ok) problems.push(`The link’s level was not used. ${level.message}`);

  const version = attempt(() => readVersion(values.get('v')));
  const seed = version.ok ? attempt(() => readSeed(values.get('seed'))) : version;
  const named = version.ok && (seed.ok || values.has('v')) ? version.value : undefined;
  if (!seed.ok && values.has('seed'))
    problems.push(`The link’s problem cannot be shown, so here is another. ${seed.message}`);
  return {
    link: {
      topic,
      stage,
      topics: topics.length > 0 ? topics : undefined,
      seed: seed.ok ? seed.value : undefined,
      version: named,
      level: level.ok && named !== 1 ? level.value : undefined,
    },
    problems: problems.slice(0, 5),
  };
}

/** The address's values with its practice keys replaced. */
export function withPracticeKeys(
  { values }: Address,
  { topics, topic, stage, seed, level, version = PRACTICE_VERSION }: PracticeLink,
): [string, string][] {
  const own = Object.entries({
    topics: topics?.join(),
    topic,
    stage,
    level: level && levelName(level),
    seed,
    v: version,
  });
  return [
    ...[...values].filter(([key]) => !KEYS.includes(key)),
    ...own.flatMap(([key, value]): [string, string][] => (value === undefined ? [] : [[key, String(value)]])),
  ];
}
