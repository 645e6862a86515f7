import { type Signal, signal } from '@preact/signals';
import type { NumberStyle } from '../../core/numbers/style.ts';
import type { ProblemRef } from '../../core/practice/progress.ts';
import { deal, type Order } from '../../core/worksheet/deal.ts';
import type { Settings } from '../../core/worksheet/settings.ts';
import { typesetter } from '../maths/slots.ts';
import { pageStyle, pageStyleKeys } from '../number-style/page-style.ts';
import { findTopic } from '../topics/topics.ts';

/** One version. Its problems and its key grow apart, so that each addition redraws only its own pages. */
export interface Version {
  number: number;
  problems: Signal<ProblemRef[]>;
  solved: Signal<ProblemRef[]>;
}

/** Every version of a worksheet, as far as it has been made. */
export interface ClassSet {
  order: Order;
  key: Settings['key'];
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

/** Makes a sheet, or one entry of a key, at a time: 2,000 worked solutions at once would freeze the page. */
export function startClassSet(order: Order, key: Settings['key']): ClassSet {
  const versions: Version[] = Array.from({ length: order.versions }, (_, index) => ({
    number: index + 1,
    problems: signal([]),
    solved: signal([]),
  }));
  const percent = signal(0);
  const pieces = order.versions * (key === 'none' ? 1 : 1 + order.count);
  let [made, stopped] = [0, false];

  async function add(piece: () => void): Promise<void> {
    await nextTask();
    if (stopped) return;
    piece();
    percent.value = Math.floor((100 * ++made) / pieces);
  }

  async function make(): Promise<void> {
    const dealer = deal(order, findTopic);
    for (const { problems } of versions) await add(() => (problems.value = dealer.next().value ?? []));
    if (key === 'none') return;
    if (key === 'steps') await typesetter.load();
    for (const { problems, solved } of versions) {
      for (const problem of problems.value) {
        if (stopped) return;
        await add(() => (solved.value = [...solved.value, problem]));
      }
    }
  }

  void make();
  return {
    order,
    key,
    style: pageStyle.value,
    styleKeys: pageStyleKeys(),
    versions,
    percent,
    stop: () => (stopped = true),
  };
}
