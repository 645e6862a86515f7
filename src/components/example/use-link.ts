import { batch } from '@preact/signals';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Texts } from '../../core/inputs/input.ts';
import { inputKeys, linkedInputs, otherKeys } from '../../core/links/inputs.ts';
import { restricts } from '../../core/links/options.ts';
import { changeAddress, currentAddress, replaceAddress, revealWhenReady } from '../browser/address.ts';
import { typesetter } from '../maths/slots.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { optionsFor } from './linked-options.ts';
import { exampleLink, type Place } from './links.ts';
import type { ExampleState } from './state.ts';

export type { Place };

export interface Link {
  /** The link's values have been applied. */
  ready: boolean;
  problems: string[];
  /** Returns to the author's values, or to the link's where it set a task or is all that a frame shows. */
  reset(): void;
  /** A link to the example as it stands. */
  href(): string;
}

/** The fragment says which example the options are for, so while there are any it must stay as it is. */
function fragmentFor(wanted: string): string {
  const { values, fragment } = currentAddress();
  return values.has('lock') || values.has('hide') ? fragment : wanted;
}

const PATIENCE_MS = 1500;

/** A link may need a formula that the page was not built with. As plain text it would jump once KaTeX came. */
async function linkTypeset(): Promise<void> {
  const lines = document.querySelectorAll('[data-link] .example .maths');
  if ([...lines].every((line) => line.firstElementChild)) return;
  await Promise.race([typesetter.load(), new Promise((resume) => setTimeout(resume, PATIENCE_MS))]);
  await new Promise((resume) => setTimeout(resume));
}

/** Keeps the address a copy of an example. Returns what stops it. */
function mirror(
  { model, texts, defaults, resting, view }: ExampleState,
  prefix: string,
  own: string,
): () => void {
  let [written, presenting] = [texts.peek(), view.options.peek().present];
  const stops = [
    resting.subscribe((isResting) => {
      if (!isResting || texts.peek() === written) return;
      written = texts.peek();
      const untouched = Object.keys(defaults).every((name) => written[name] === defaults[name]);
      replaceAddress(
        [...otherKeys(model, currentAddress(), prefix), ...(untouched ? [] : inputKeys(written, prefix))],
        fragmentFor(own),
      );
    }),
    view.options.subscribe(({ present }) => {
      if (present === presenting) return;
      presenting = present;
      const fragment = fragmentFor(own);
      changeAddress({ view: present && fragment === own ? 'present' : undefined }, fragment);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}

/** Applies the address to an example once, and from then on keeps the address a copy of it. */
export function useLink(
  state: ExampleState,
  id: string,
  place: Place,
  /** Fetches what the card cannot be shown without, if anything. */
  load: () => Promise<unknown> | undefined,
): Link {
  const [applied, setApplied] = useState<{ problems: string[]; start?: Texts }>();
  const { model, defaults, view } = state;

  // After mounting: hydration would patch the linked text but leave each slider at its default.
  useLayoutEffect(() => {
    function finish(outcome: typeof applied): void {
      const loading = load();
      if (loading) void loading.then(() => setApplied(outcome));
      else setApplied(outcome);
    }
    if (place === 'none') return finish({ problems: [] });
    const [prefix, fragment] = place === 'lesson' ? [`${id}.`, id] : ['', ''];
    const address = currentAddress();
    const linked = linkedInputs(model, address, prefix, pageStyle.value);
    const { options, problems } = optionsFor(model, address, fragment || undefined);
    batch(() => {
      if (Object.keys(linked.texts).length > 0) state.set(linked.texts);
      view.options.value = options;
      view.unanswered.value = state.refusal.value !== undefined;
    });
    const start = restricts(options) || place === 'embed' ? state.texts.value : undefined;
    finish({ problems: [...linked.problems, ...problems], start });
    return mirror(state, prefix, fragment);
  }, []);

  useEffect(() => void (applied && linkTypeset().then(revealWhenReady)), [applied === undefined]);

  return {
    ready: applied !== undefined,
    problems: applied?.problems ?? [],
    reset() {
      state.set(applied?.start ?? defaults);
      setApplied({ ...applied, problems: [] });
    },
    href: () => exampleLink(state, id, place, view.options.value),
  };
}
