import { useComputed, useSignal } from '@preact/signals';
import { useEffect, useRef } from 'preact/hooks';
import { pageStyle } from '../number-style/page-style.ts';
import { type ClassSet, type Recipe, startClassSet } from './class-set.ts';

/** Milliseconds without a change, so that typing "40" does not first make 4. */
export const PAUSE = 250;

interface Made {
  set: ClassSet | undefined;
  /** It is whole, and is the one asked for. */
  ready: boolean;
}

/** The set for a recipe, made again after each change. */
export function useClassSet(recipe: Recipe | undefined): Made {
  const style = pageStyle.value;
  const asked = JSON.stringify([recipe, style.locale, style.currency]);
  const made = useSignal<{ set: ClassSet; asked: string } | undefined>(undefined);
  // The old set stays until the new one has a sheet, so that the page keeps its place under a swap.
  const shown = useRef<ClassSet>();
  const whole = useComputed(() => made.value?.set.percent.value === 100).value;

  useEffect(() => {
    const start = (): void => void (made.value = recipe && { set: startClassSet(recipe), asked });
    const timer = setTimeout(start, made.value ? PAUSE : 0);
    return () => {
      clearTimeout(timer);
      made.value?.set.stop();
    };
  }, [asked]);

  const set = made.value?.set;
  const hasSheet = useComputed(() => Boolean(made.value?.set.versions[0]?.problems.value.length)).value;
  if (hasSheet || whole || !set) shown.current = set;
  return { set: shown.current ?? set, ready: whole && made.value?.asked === asked };
}
