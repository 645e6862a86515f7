interface Modules {
  getModuleInfo(id: string): { importedIds: string[]; importers: string[] } | null;
}

/** A script of the frame around every page. */
const FRAME = /\/components\/(site|currency|offline|search)\/\w+\.astro\?.*type=script/;
const CARD = /\/(full-card\/FullCard\.tsx|topics\/hydrate\.ts)$/;
const TOPIC = /\/core\/models\/([^/]+)\/(model|figure)\.ts$/;
/** Code that this many topics share is wanted by nearly every lesson. */
const MANY_TOPICS = 12;

/** A module, and all those that cannot run without it. */
function dependents(id: string, modules: Modules): string[] {
  const found = new Set([id]);
  for (const each of found)
    for (const importer of modules.getModuleInfo(each)?.importers ?? []) found.add(importer);
  return [...found];
}

function chunkOf(id: string, modules: Modules): string | undefined {
  // A page's script runs as it loads, so it may not be part of a file that other pages use.
  if (id.includes('.astro?')) return undefined;
  const users = dependents(id, modules);
  if (users.some((user) => FRAME.test(user))) return 'frame';
  const topics = new Set(users.flatMap((user) => TOPIC.exec(user)?.[1] ?? []));
  return users.some((user) => CARD.test(user)) || topics.size >= MANY_TOPICS ? 'card' : undefined;
}

/** Left to itself the bundler makes dozens of tiny files, which compress badly and arrive one after another. */
export const CHUNKS = ['frame', 'card'].map((chunk) => ({
  name: (id: string, modules: Modules) => (chunkOf(id, modules) === chunk ? chunk : undefined),
}));
