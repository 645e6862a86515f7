import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Texts } from '../../core/inputs/input.ts';
import { attempt, type Refused } from '../../core/refusal.ts';
import type { Model } from '../../core/working/model.ts';
import { type Solution, workOut } from '../../core/working/solution.ts';
import { pageStyle } from '../page/style.ts';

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
  /** Sets inputs that are already in link form, as a slider, a menu or a link does. */
  set(texts: Texts): void;
  type(name: string, typed: string): void;
  /** Tidies a field that was left with usable text. */
  leave(name: string): void;
  hold(held: boolean): void;
}

const PAUSE_MS = 300;

export function exampleState(model: Model, defaults: Texts): ExampleState {
  const texts = signal(defaults);
  const drafts = signal<Record<string, Draft | undefined>>({});
  const [changing, held] = [signal(false), signal(false)];
  const outcome = computed(() => attempt(() => workOut(model, texts.value, pageStyle.value)));
  const refusal = computed(() => (outcome.value.ok ? undefined : outcome.value));
  let latest: Solution | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function change(changed: Texts, draft?: Draft): void {
    const names = Object.keys(changed);
    clearTimeout(timer);
    timer = setTimeout(() => (changing.value = false), PAUSE_MS);
    batch(() => {
      changing.value = true;
      if (names.some((name) => changed[name] !== texts.value[name]))
        texts.value = { ...texts.value, ...changed };
      for (const name of names)
        if (draft || drafts.value[name]) drafts.value = { ...drafts.value, [name]: draft };
    });
  }

  return {
    model,
    defaults,
    texts,
    drafts,
    refusal,
    solution: computed(
      () =>
        (latest = outcome.value.ok
          ? outcome.value.value
          : (latest ?? workOut(model, defaults, pageStyle.value))),
    ),
    stale: computed(
      () => refusal.value !== undefined || Object.values(drafts.value).some((draft) => draft?.message),
    ),
    resting: computed(() => !changing.value && !held.value),
    set: (changed) => change(changed),
    type(name, typed) {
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
