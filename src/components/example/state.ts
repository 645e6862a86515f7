import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Texts } from '../../core/inputs/input.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { attempt, type Refused } from '../../core/refusal.ts';
import type { Model } from '../../core/working/model.ts';
import { type Solution, workOut } from '../../core/working/solution.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { exampleView, type View } from './view.ts';

/** What a reader is typing, kept exactly as typed, and why it cannot be used if it cannot. */
export interface Draft {
  typed: string;
  message?: string;
}

/** One example. Its inputs are its only real state; the rest is derived, or is about the typing. */
export interface ExampleState {
  model: Model;
  /** What the author set, and Reset returns to. */
  defaults: Texts;
  texts: Signal<Texts>;
  drafts: Signal<Record<string, Draft | undefined>>;
  /** The latest solution. While the inputs have none, it is the last one, and `stale` is true. */
  solution: ReadonlySignal<Solution>;
  refusal: ReadonlySignal<Refused | undefined>;
  stale: ReadonlySignal<boolean>;
  /** False from a change until the reader has paused and let go. */
  resting: ReadonlySignal<boolean>;
  view: View;
  /** Sets inputs that are already in link form, as a slider, a menu or a link does. Locked ones stay. */
  set(texts: Texts): void;
  type(name: string, typed: string): void;
  /** Tidies a field that was left with usable text. */
  leave(name: string): void;
  hold(held: boolean): void;
}

const PAUSE_MS = 300;

/** The author's values may have no answer in the reader's currency, as when a payment rounds to 0 yen. */
function firstSolution(model: Model, defaults: Texts): Solution {
  const outcome = attempt(() => workOut(model, defaults, pageStyle.value));
  return outcome.ok ? outcome.value : workOut(model, defaults, numberStyle());
}

export function exampleState(model: Model, defaults: Texts): ExampleState {
  const texts = signal(defaults);
  const drafts = signal<Record<string, Draft | undefined>>({});
  const [changing, held] = [signal(false), signal(false)];
  const outcome = computed(() => attempt(() => workOut(model, texts.value, pageStyle.value)));
  const refusal = computed(() => (outcome.value.ok ? undefined : outcome.value));
  const view = exampleView();
  let latest: Solution | undefined;
  let changedAt = 0;

  /** One timer for a whole drag: setting a new one is a good part of the cost of a move. */
  function awaitPause(): void {
    const left = changedAt + PAUSE_MS - performance.now();
    if (left > 0) setTimeout(awaitPause, left);
    else changing.value = false;
  }

  function change(wanted: Texts, draft?: Draft): void {
    const changed = Object.fromEntries(Object.entries(wanted).filter(([name]) => !view.locks(name)));
    const names = Object.keys(changed);
    changedAt = performance.now();
    if (!changing.peek()) awaitPause();
    batch(() => {
      changing.value = true;
      if (names.some((name) => changed[name] !== texts.value[name]))
        texts.value = { ...texts.value, ...changed };
      for (const name of names)
        if (draft || drafts.value[name]) drafts.value = { ...drafts.value, [name]: draft };
      view.unanswered.value &&= !outcome.value.ok;
    });
  }

  return {
    model,
    defaults,
    texts,
    drafts,
    refusal,
    view,
    solution: computed(
      () => (latest = outcome.value.ok ? outcome.value.value : (latest ?? firstSolution(model, defaults))),
    ),
    stale: computed(
      () => refusal.value !== undefined || Object.values(drafts.value).some((draft) => draft?.message),
    ),
    resting: computed(() => !changing.value && !held.value),
    set: (changed) => change(changed),
    type(name, typed) {
      if (view.locks(name)) return;
      const reading = attempt(() => model.inputs[name]?.read(typed, pageStyle.value) ?? '');
      if (reading.ok) change({ [name]: reading.value }, { typed });
      else drafts.value = { ...drafts.value, [name]: { typed, message: reading.message } };
    },
    leave(name) {
      if (!drafts.value[name]?.message) drafts.value = { ...drafts.value, [name]: undefined };
    },
    hold: (isHeld) => void (held.value = isHeld),
  };
}
