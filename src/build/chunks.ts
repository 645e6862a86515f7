interface Modules {
  getModuleInfo(id: string): { importedIds: string[]; importers: string[] } | null;
}

/** A script of the frame around every page. */
const FRAME = /\/components\/(site|currency|offline|search)\/\w+\.astro\?.*type=script/;
const CARD = /\/(full-card\/FullCard\.tsx|guess\/GuessCard\.tsx|topics\/hydrate\.ts)$/;
const TOPIC = /\/core\/models\/([^/]+)\/(model|figure[\w.]*)\.ts$/;
/** What every lesson ends with, and what an answer box needs of it. */
const ANSWER_BOX = /\/tasks\/HandAnswer\.tsx$/;
const PRACTICE = /\/practice\/FadingPractice\.tsx$/;
/** The editor that a model's card cannot start without. */
const EDITOR = /\/components\/[^/]+\/editor\.ts$/;
const GRID = /\/sheet\/Grid\.tsx$/;
/** Code that this many topics share costs less in the card’s file than in one of its own. */
const MANY_TOPICS = 5;

/** A module, and all those that cannot run without it. */
function dependents(id: string, modules: Modules): string[] {
  const found = new Set([id]);
  for (const each of found)
    for (const importer of modules.getModuleInfo(each)?.importers ?? []) found.add(importer);
  return [...found];
}

/** A module goes in the first of these that wants it. */
const KINDS = [
  'frame',
  'card',
  'finance',
  'topic',
  'shared',
  'sheet',
  'editor',
  'answer-box',
  'practice',
] as const;

function chunkOf(id: string, modules: Modules): [kind: (typeof KINDS)[number], name?: string] | undefined {
  // A page's script runs as it loads, so it may not be part of a file that other pages use.
  if (id.includes('.astro?')) return undefined;
  const users = dependents(id, modules);
  const serves = (pattern: RegExp): boolean => users.some((user) => pattern.test(user));
  if (serves(FRAME)) return ['frame'];
  const topics = [...new Set(users.flatMap((user) => TOPIC.exec(user)?.[1] ?? []))].sort();
  if (serves(CARD) || topics.length >= MANY_TOPICS) return ['card'];
  if (topics.length > 1) return ['finance', `${topics[0]}-and-${topics.length - 1}-more`];
  if (topics.length === 1) return ['topic', topics[0]];
  if (serves(EDITOR)) return [serves(PRACTICE) ? 'shared' : 'editor'];
  if (serves(GRID)) return serves(PRACTICE) ? ['sheet'] : undefined;
  if (serves(ANSWER_BOX)) return ['answer-box'];
  return serves(PRACTICE) ? ['practice'] : undefined;
}

/** Left to itself the bundler makes dozens of tiny files, which compress badly and arrive one after another. */
export const CHUNKS = KINDS.map((wanted) => ({
  name(id: string, modules: Modules): string | undefined {
    const [kind, name = kind] = chunkOf(id, modules) ?? [];
    return kind === wanted ? name : undefined;
  },
}));
