/** Version 2 added tasks, places, and a problem's version and level. Version 1 is read as having none. */
const PROGRESS_VERSION = 2;

/** How much of a problem is the student's to do: the last step, the later steps, or all of it. */
export const STAGES = [1, 2, 3] as const;
export type Stage = (typeof STAGES)[number];

export interface ProblemRef {
  topic: string;
  seed: number;
  /** The generator's version. Absent, it is 1. */
  version?: number;
  level?: number;
}

export interface LessonProgress {
  finished: Stage[];
  /** Where the lesson's practice carries on. */
  next: ProblemRef & { stage: Stage };
}

export interface Progress {
  version: typeof PROGRESS_VERSION;
  lessons: Record<string, LessonProgress>;
  /** Problems solved, by model. */
  solved: Record<string, number>;
  /** Problems that will come back, the oldest first. */
  missed: ProblemRef[];
  /** The ids of the tasks done, by lesson. */
  tasks: Record<string, string[]>;
  /** The id of the section last read, by lesson. The latest lesson comes last. */
  places: Record<string, string>;
}

export const NO_PROGRESS: Progress = {
  version: PROGRESS_VERSION,
  lessons: {},
  solved: {},
  missed: [],
  tasks: {},
  places: {},
};

const MOST_MISSED = 50;

const fields = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : {};
const items = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;
const isText = (value: unknown): value is string => typeof value === 'string';

/** Only what names the problem, or nothing if that is damaged. */
function readRef(value: unknown): ProblemRef[] {
  const { topic, seed, version, level } = fields(value);
  const extras = Object.entries({ version, level }).filter(([, each]) => each !== undefined);
  if (!isText(topic) || !isCount(seed) || !extras.every(([, each]) => isCount(each))) return [];
  return [{ topic, seed, ...Object.fromEntries(extras) }];
}

const entriesThat = <Value>(
  isSound: (value: unknown) => value is Value,
  saved: unknown,
): Record<string, Value> =>
  Object.fromEntries(
    Object.entries(fields(saved)).filter((entry): entry is [string, Value] => isSound(entry[1])),
  );

function readLesson([slug, value]: [string, unknown]): [string, LessonProgress][] {
  const { finished, next } = fields(value);
  const [ref] = readRef(next);
  const stage = STAGES.find((each) => each === fields(next).stage);
  if (!ref || !stage) return [];
  return [
    [slug, { finished: STAGES.filter((each) => items(finished).includes(each)), next: { ...ref, stage } }],
  ];
}

/** Reads saved text, keeping every entry that is sound. What a later release wrote is not ours to read or replace. */
export function readProgress(text: string | null): Progress | 'newer' {
  let saved: Record<string, unknown>;
  try {
    saved = fields(JSON.parse(text ?? ''));
  } catch {
    return NO_PROGRESS;
  }
  if (typeof saved.version === 'number' && saved.version > PROGRESS_VERSION) return 'newer';
  if (saved.version !== 1 && saved.version !== PROGRESS_VERSION) return NO_PROGRESS;
  const tasks = Object.entries(fields(saved.tasks)).map(([slug, ids]) => [slug, items(ids).filter(isText)]);
  return {
    version: PROGRESS_VERSION,
    lessons: Object.fromEntries(Object.entries(fields(saved.lessons)).flatMap(readLesson)),
    solved: entriesThat(isCount, saved.solved),
    missed: items(saved.missed).flatMap(readRef).slice(-MOST_MISSED),
    tasks: Object.fromEntries(tasks),
    places: entriesThat(isText, saved.places),
  };
}

export const isSameProblem = (a: ProblemRef, b: ProblemRef): boolean =>
  a.topic === b.topic && a.seed === b.seed && (a.version ?? 1) === (b.version ?? 1) && a.level === b.level;

const without = (missed: ProblemRef[], problem: ProblemRef): ProblemRef[] =>
  missed.filter((each) => !isSameProblem(each, problem));

export function withMissed(progress: Progress, problem: ProblemRef): Progress {
  const missed = [...without(progress.missed, problem), ...readRef(problem)];
  return { ...progress, missed: missed.slice(-MOST_MISSED) };
}

/** A missed problem stops coming back once it is solved at the first try. */
export function withSolved(progress: Progress, problem: ProblemRef, firstTry: boolean): Progress {
  return {
    ...progress,
    solved: { ...progress.solved, [problem.topic]: (progress.solved[problem.topic] ?? 0) + 1 },
    missed: firstTry ? without(progress.missed, problem) : progress.missed,
  };
}

export function withStage(
  progress: Progress,
  slug: string,
  stage: Stage,
  next: LessonProgress['next'],
): Progress {
  const before = progress.lessons[slug]?.finished ?? [];
  const finished = STAGES.filter((each) => each === stage || before.includes(each));
  return { ...progress, lessons: { ...progress.lessons, [slug]: { finished, next } } };
}

export function withTask(progress: Progress, slug: string, id: string): Progress {
  const done = new Set(progress.tasks[slug]).add(id);
  return { ...progress, tasks: { ...progress.tasks, [slug]: [...done] } };
}

export function withPlace(progress: Progress, slug: string, section: string): Progress {
  const others = Object.entries(progress.places).filter(([each]) => each !== slug);
  return { ...progress, places: Object.fromEntries([...others, [slug, section]]) };
}
