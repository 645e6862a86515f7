import { computed, type ReadonlySignal, type Signal, signal } from '@preact/signals';
import { NO_OPTIONS, type Options, type Part } from '../../core/links/options.ts';

/** What a link has locked or hidden in one example, and what the reader has since revealed. */
export interface View {
  options: Signal<Options>;
  /** True while this example shows the very answer that another on the page is hiding. */
  echoes: Signal<boolean>;
  /** True from a link that has no answer until there is one, so that the author's never stands in for it. */
  unanswered: Signal<boolean>;
  locks(input: string): boolean;
  /** A hidden answer takes the chart and the tables with it, since both end on it. */
  hides(part: Part): boolean;
  reveal(part: Part): void;
  conceal(part: Part): void;
  present(on: boolean): void;
}

export function exampleView(): View {
  const options = signal(NO_OPTIONS);
  const echoes = signal(false);
  const unanswered = signal(false);
  const overruled = signal<Partial<Record<Part, boolean>>>({});
  const asked = (part: Part): boolean =>
    overruled.value[part] ?? (options.value.hide.includes(part) || (part === 'answer' && echoes.value));
  const answerHidden = computed(() => asked('answer'));
  // One flag a part, so that options which change nothing about it redraw nothing.
  const hiding = (part: Part): ReadonlySignal<boolean> =>
    computed(() => unanswered.value || asked(part) || (part !== 'steps' && answerHidden.value));
  const hidden = {
    answer: hiding('answer'),
    steps: hiding('steps'),
    chart: hiding('chart'),
    table: hiding('table'),
  };
  return {
    options,
    echoes,
    unanswered,
    locks: (input) => options.value.lock.includes(input),
    hides: (part) => hidden[part].value,
    reveal: (part) => void (overruled.value = { ...overruled.value, [part]: false }),
    conceal: (part) => void (overruled.value = { ...overruled.value, [part]: true }),
    present: (on) => void (options.value = { ...options.value, present: on }),
  };
}
