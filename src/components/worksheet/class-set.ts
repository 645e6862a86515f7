import { type Signal, signal } from '@preact/signals';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { poseProblem } from '../../core/practice/pose.ts';
import type { Problem } from '../../core/practice/problem.ts';
import type { ProblemRef } from '../../core/practice/progress.ts';
import type { Settings } from '../../core/worksheet/settings.ts';
import { typesetter } from '../maths/slots.ts';
import { pageStyle, pageStyleKeys } from '../number-style/page-style.ts';
import { findTopic } from '../topics/topics.ts';

/** What a class set is to be. Two that are alike as JSON are the same set. */
export interface Recipe {
  /** A test has marks. */
  kind: 'Worksheet' | 'Test';
  key: Settings['key'] | 'scheme';
  seed: number;
  versions: number;
  /** Before any is dropped. */
  count: number;
  drop: number[];
  deal(): Iterator<ProblemRef[], void>;
}

export interface Posed {
  ref: ProblemRef;
  /** Its number before any was dropped. */
  place: number;
  problem: Problem;
}

/** One version. Its problems and its key grow apart, so that each addition redraws only its own pages. */
export interface Version {
  number: number;
  problems: Signal<Posed[]>;
  solved: Signal<Posed[]>;
}

/** Every version of a worksheet or a test, as far as it has been made. */
export interface ClassSet {
  recipe: Recipe;
  /** Problems in a version. */
  count: number;
  /** The page's when the set was begun. Following it live would work every solution again in one go. */
  style: NumberStyle;
  styleKeys: [string, string][];
  versions: Version[];
  /** From 0 to 100. */
  percent: Signal<number>;
  stop(): void;
}

/** Lets the browser paint and take input. A timer would do, but it slows to one a second in a background tab. */
async function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
  port1.close();
}

/** Makes one problem, or one entry of a key, at a time: 2,000 worked solutions at once would freeze the page. */
export function startClassSet(recipe: Recipe): ClassSet {
  const { key, drop } = recipe;
  const style = pageStyle.value;
  const versions: Version[] = Array.from({ length: recipe.versions }, (_, index) => ({
    number: index + 1,
    problems: signal([]),
    solved: signal([]),
  }));
  const places = Array.from({ length: recipe.count }, (_, at) => at + 1).filter((at) => !drop.includes(at));
  const isWorked = key !== 'none' && key !== 'list';
  const percent = signal(0);
  const pieces = recipe.versions * places.length * (isWorked ? 2 : 1);
  let [made, stopped] = [0, false];

  async function add(piece: () => void): Promise<void> {
    await nextTask();
    if (stopped) return;
    piece();
    percent.value = Math.min(99, Math.floor((100 * ++made) / pieces));
  }

  async function make(): Promise<void> {
    const dealer = recipe.deal();
    for (const { problems } of versions) {
      const [refs, sheet] = [dealer.next().value ?? [], [] as Posed[]];
      for (const place of places) {
        const ref = refs[place - 1] as ProblemRef;
        await add(() => sheet.push({ ref, place, problem: poseProblem(findTopic(ref.topic), ref, style) }));
        if (stopped) return;
      }
      if (sheet.some(({ problem }) => problem.quoted)) await typesetter.load();
      problems.value = sheet;
    }
    if (key === 'steps' || key === 'scheme') await typesetter.load();
    for (const { problems, solved } of isWorked ? versions : []) {
      for (const posed of problems.value) {
        await add(() => (solved.value = [...solved.value, posed]));
        if (stopped) return;
      }
    }
    await nextTask();
    percent.value = 100;
  }

  void make();
  const stop = (): boolean => (stopped = true);
  return { recipe, count: places.length, style, styleKeys: pageStyleKeys(), versions, percent, stop };
}
