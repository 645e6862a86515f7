import { checkVersion, PRACTICE_VERSION } from '../practice/practice.ts';
import { attempt } from '../refusal.ts';
import { CHOICES, MOST, type Settings, USUAL } from '../worksheet/settings.ts';
import { type Address, shorten } from './address.ts';
import { readPracticeLink } from './practice.ts';

/** A worksheet's address. Its numbers come back as written, to be read or refused as if they had been typed. */
export function readWorksheetLink(
  { values }: Address,
  modelIds: string[],
): { settings: Settings; problems: string[] } {
  const topics = values.get('topics');
  const { link, problems } = readPracticeLink(
    { values: new Map([['topics', topics ?? '']]), fragment: '' },
    modelIds,
  );

  const version = attempt(() => checkVersion(values.get('v')));
  if (!version.ok) problems.push(`These are not the link’s problems. ${version.message}`);

  function choice<Name extends keyof typeof CHOICES>(name: Name): Settings[Name] {
    const [given, known] = [values.get(name)?.trim().toLowerCase(), Object.keys(CHOICES[name])];
    if (given && known.includes(given)) return given as Settings[Name];
    if (given)
      problems.push(`The link’s ${name}=${shorten(given)} was not used. It can be: ${known.join(', ')}.`);
    return USUAL[name];
  }

  const title = values.get('title') ?? '';
  if (title.length > MOST.title) problems.push(`The link’s title was cut to ${MOST.title} characters.`);

  const settings = {
    topics: topics === undefined ? USUAL.topics : (link.topics ?? []),
    count: values.get('count') ?? USUAL.count,
    seed: values.get('seed') ?? USUAL.seed,
    versions: values.get('versions') ?? USUAL.versions,
    room: choice('room'),
    key: choice('key'),
    title: title.slice(0, MOST.title),
  };
  return { settings, problems };
}

/** `v` comes last, so that the link ends in a digit whatever the title ends in. */
export function worksheetKeys(settings: Settings, styleKeys: [string, string][]): [string, string][] {
  const always = ['topics', 'count', 'seed', 'versions'] as const;
  const changed = (['room', 'key', 'title'] as const).filter((name) => settings[name] !== USUAL[name]);
  return [
    ...[...always, ...changed].map((name): [string, string] => [name, String(settings[name])]),
    ...styleKeys,
    ['v', String(PRACTICE_VERSION)],
  ];
}
