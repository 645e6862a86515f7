const PROGRESS_VERSION = 1;

/** How much of a problem is the student's to do: the last step, the later steps, or all of it. */
export const STAGES = [1, 2, 3] as const;
export type Stage = (typeof STAGES)[number];

/** A problem of the generator's version 1. */
export interface ProblemRef {
  topic: string;
  seed: number;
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
}

export const NO_PROGRESS: Progress = { version: PROGRESS_VERSION, lessons: {}, solved: {}, missed: [] };

const MOST_MISSED = 50;

const fields = (value: unknown): Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : {};
const items = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

function readRef(value: unknown): ProblemRef[] {
  const { topic, seed } = fields(value);
  return typeof topic === 'string' && isCount(seed) ? [{ topic, seed }] : [];
}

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
  if (saved.version !== PROGRESS_VERSION) return NO_PROGRESS;
  const counts = Object.entries(fields(saved.solved)).filter((entry): entry is [string, number] =>
    isCount(entry[1]),
  );
  return {
    version: PROGRESS_VERSION,
    lessons: Object.fromEntries(Object.entries(fields(saved.lessons)).flatMap(readLesson)),
    solved: Object.fromEntries(counts),
    missed: items(saved.missed).flatMap(readRef).slice(-MOST_MISSED),
  };
}

export const isSameProblem = (a: ProblemRef, b: ProblemRef): boolean =>
  a.topic === b.topic && a.seed === b.seed;

const without = (missed: ProblemRef[], problem: ProblemRef): ProblemRef[] =>
  missed.filter((each) => !isSameProblem(each, problem));

export function withMissed(progress: Progress, { topic, seed }: ProblemRef): Progress {
  const missed = [...without(progress.missed, { topic, seed }), { topic, seed }];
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
