import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { writeAddress } from '../../core/links/address.ts';
import { inputKeys, linkedInputs, otherKeys } from '../../core/links/inputs.ts';
import { currentAddress, replaceAddress, revealWhenReady } from '../page/address.ts';
import { sitePath } from '../page/paths.ts';
import { pageStyle } from '../page/style.ts';
import type { ExampleState } from './state.ts';

/**
 * How an example appears in the address: under its id on a lesson, with bare keys on a page of its
 * own, or not at all where it stands inside something else.
 */
export type Place = 'lesson' | 'page' | 'none';

export interface Link {
  /** The link's values have been applied. */
  ready: boolean;
  problems: string[];
  dismiss(): void;
  /** A link to the example as it stands. */
  href(): string;
}

/** Applies the address to an example once, and from then on keeps the address a copy of it. */
export function useLink(state: ExampleState, id: string, place: Place): Link {
  const [problems, setProblems] = useState<string[]>();
  const [prefix, fragment] = place === 'lesson' ? [`${id}.`, id] : ['', ''];
  const { model, texts, defaults, resting } = state;

  // After mounting: hydration would patch the linked text but leave each slider at its default.
  useLayoutEffect(() => {
    if (place === 'none') return setProblems([]);
    const linked = linkedInputs(model, currentAddress(), prefix, pageStyle.value);
    if (Object.keys(linked.texts).length > 0) state.set(linked.texts);
    setProblems(linked.problems);

    let written = texts.value;
    return resting.subscribe((isResting) => {
      if (!isResting || texts.peek() === written) return;
      written = texts.peek();
      const untouched = Object.keys(defaults).every((name) => written[name] === defaults[name]);
      replaceAddress(
        [...otherKeys(model, currentAddress(), prefix), ...(untouched ? [] : inputKeys(written, prefix))],
        fragment,
      );
    });
  }, []);

  useEffect(revealWhenReady, [problems === undefined]);

  return {
    ready: problems !== undefined,
    problems: problems ?? [],
    dismiss: () => setProblems([]),
    href() {
      const path = place === 'lesson' ? location.pathname : sitePath(`/calculator/${model.id}/`);
      return new URL(path + writeAddress(inputKeys(texts.value, prefix), fragment), location.href).href;
    },
  };
}
