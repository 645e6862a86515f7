import { batch, computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import type { Input, Texts } from '../../core/inputs/input.ts';
import type { Note, Noting } from '../../core/inputs/note.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { attempt, type Refused } from '../../core/refusal.ts';
import type { Model } from '../../core/working/model.ts';
import { type Solution, workOut } from '../../core/working/solution.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { type Part, whole } from './part.ts';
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
  /** How each field's text was read, until it next changes. */
  notes: Signal<Record<string, Note | undefined>>;
  /** The number of the step that is pointed at or focused, from 1. Setting it lights that step. */
  pointedStep: Signal<number | undefined>;
  /** The name of the field whose slider a phone's dock shows. */
  chosen: Signal<string | undefined>;
  /** The latest solution. While the inputs have none, it is the last one, and `stale` is true. */
  solution: ReadonlySignal<Solution>;
  refusal: ReadonlySignal<Refused | undefined>;
  stale: ReadonlySignal<boolean>;
  /** False from a change until the reader has paused and let go. */
  resting: ReadonlySignal<boolean>;
  view: View;
  /** Sets inputs that are already in link form, just as given, as a link does. Locked ones stay. */
  set(texts: Texts): void;
  /** Sets the field `name` to text in link form, as its slider or menu does. */
  setPart(name: string, text: string, part?: Part): void;
  /** Reads what was typed in the field `name`, which edits an input or the `part` of one. */
  type(name: string, typed: string, part?: Part, note?: Note): void;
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
  const notes = signal<Record<string, Note | undefined>>({});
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

  function forget(name: string): void {
    if (drafts.value[name]) drafts.value = { ...drafts.value, [name]: undefined };
    if (notes.value[name]) notes.value = { ...notes.value, [name]: undefined };
  }

  function change(changed: Texts): void {
    const names = Object.keys(changed);
    changedAt = performance.now();
    if (!changing.peek()) awaitPause();
    batch(() => {
      changing.value = true;
      if (names.some((name) => changed[name] !== texts.value[name]))
        texts.value = { ...texts.value, ...changed };
      names.forEach(forget);
      view.unanswered.value &&= !outcome.value.ok;
    });
  }

  /** A field may push another, but not one that is locked. */
  const put = (part: Part, text: string): Texts =>
    Object.fromEntries(
      Object.entries(part.put(text, texts.value)).filter(
        ([name]) => name !== part.input.pushes || !view.locks(name),
      ),
    );

  return {
    model,
    defaults,
    texts,
    drafts,
    notes,
    pointedStep: signal(),
    chosen: signal(),
    refusal,
    view,
    solution: computed(
      () => (latest = outcome.value.ok ? outcome.value.value : (latest ?? firstSolution(model, defaults))),
    ),
    stale: computed(
      () => refusal.value !== undefined || Object.values(drafts.value).some((draft) => draft?.message),
    ),
    resting: computed(() => !changing.value && !held.value),
    set(wanted) {
      const free = Object.entries(wanted).filter(([name]) => !view.locks(name));
      batch(() => {
        change(Object.fromEntries(free));
        // The field of a part is named after its input, as "flows.3.amount".
        for (const field of Object.keys(drafts.value))
          if (free.some(([name]) => field.startsWith(`${name}.`))) forget(field);
      });
    },
    setPart(name, text, part = whole(model, name)) {
      if (view.locks(part.of)) return;
      batch(() => {
        change(put(part, text));
        forget(name);
      });
    },
    type(name, typed, part = whole(model, name), kept) {
      if (view.locks(part.of)) return;
      const input: Input & Noting = part.input;
      const reading = attempt(() => put(part, input.read(typed, pageStyle.value)));
      const note = kept ?? input.note?.(typed, pageStyle.value);
      batch(() => {
        if (reading.ok) change(reading.value);
        drafts.value = {
          ...drafts.value,
          [name]: { typed, message: reading.ok ? undefined : reading.message },
        };
        notes.value = { ...notes.value, [name]: note };
      });
    },
    leave(name) {
      if (!drafts.value[name]?.message) drafts.value = { ...drafts.value, [name]: undefined };
    },
    hold: (isHeld) => void (held.value = isHeld),
  };
}
