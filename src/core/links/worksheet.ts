import { PRACTICE_VERSION, readVersion } from '../practice/practice.ts';
import type { LessonTopics } from '../practice/topics.ts';
import { attempt } from '../refusal.ts';
import { CHOICES, MOST, type Settings, USUAL, usualFor } from '../worksheet/settings.ts';
import { type Address, shorten } from './address.ts';
import { readPracticeLink } from './practice.ts';

/** With one of these and no `v`, a link is from before there were versions to name. */
const FIRST_KEYS = ['topics', 'count', 'seed', 'versions'] as const;

function versionOf(values: Address['values'], problems: string[]): number {
  const isOld = FIRST_KEYS.some((key) => values.has(key)) && !values.has('lesson') && !values.has('level');
  const reading = attempt(() =>
    readVersion(values.get('v') ?? (isOld || values.has('seed') ? 1 : PRACTICE_VERSION)),
  );
  if (!reading.ok) problems.push(`These are not the link’s problems. ${reading.message}`);
  return reading.ok ? reading.value : PRACTICE_VERSION;
}

/** The numbers of some problems: "3,3,5". */
function numbersOf(values: Address['values'], name: string, problems: string[]): number[] {
  const given = values.get(name) ?? '';
  const numbers = given.split(',').filter(Boolean).map(Number);
  if (numbers.length <= MOST.edits && numbers.every((each) => Number.isInteger(each) && each > 0))
    return numbers;
  problems.push(
    `The link’s ${name}=${shorten(given)} was not used. It must list problems’ numbers, as in 3,5.`,
  );
  return [];
}

/** A worksheet's address. Its numbers come back as written, to be read or refused as if they had been typed. */
export function readWorksheetLink(
  { values }: Address,
  modelIds: string[],
  lessons: LessonTopics[] = [],
): { settings: Settings; problems: string[] } {
  const topics = values.get('topics');
  const { link, problems } = readPracticeLink(
    { values: new Map([['topics', topics ?? '']]), fragment: '' },
    modelIds,
  );
  const version = versionOf(values, problems);

  const slug = values.get('lesson')?.trim().toLowerCase();
  const lesson = lessons.find((each) => each.slug === slug);
  if (slug && !lesson) problems.push(`The link names a lesson, “${shorten(slug)}”, that has no worksheet.`);
  // A link that lists its topics has its own title and level too.
  const usual = usualFor(version, topics === undefined ? lesson : undefined);

  function choice<Name extends keyof typeof CHOICES>(name: Name): Settings[Name] {
    const [given, known] = [values.get(name)?.trim().toLowerCase(), Object.keys(CHOICES[name])];
    if (given && known.includes(given)) return given as Settings[Name];
    if (given)
      problems.push(`The link’s ${name}=${shorten(given)} was not used. It can be: ${known.join(', ')}.`);
    return usual[name];
  }

  const title = values.get('title') ?? usual.title;
  if (title.length > MOST.title) problems.push(`The link’s title was cut to ${MOST.title} characters.`);

  const settings = {
    version,
    topics: topics === undefined ? usual.topics : (link.topics ?? []),
    lesson: lesson?.slug ?? '',
    count: values.get('count') ?? USUAL.count,
    seed: values.get('seed') ?? USUAL.seed,
    versions: values.get('versions') ?? USUAL.versions,
    level: choice('level'),
    room: choice('room'),
    key: choice('key'),
    title: title.slice(0, MOST.title),
    swap: numbersOf(values, 'swap', problems),
    drop: numbersOf(values, 'drop', problems),
  };
  return { settings, problems };
}

/** `v` comes last, so that the link ends in a digit whatever the title ends in. */
export function worksheetKeys(settings: Settings, styleKeys: [string, string][]): [string, string][] {
  const usual = usualFor(settings.version);
  const changed = (['lesson', 'level', 'swap', 'drop', 'room', 'key', 'title'] as const).filter(
    (name) => String(settings[name]) !== String(usual[name]),
  );
  return [
    ...[...FIRST_KEYS, ...changed].map((name): [string, string] => [name, String(settings[name])]),
    ...styleKeys,
    ['v', String(settings.version)],
  ];
}
