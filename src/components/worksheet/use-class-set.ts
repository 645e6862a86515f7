import { useComputed, useSignal } from '@preact/signals';
import { useEffect } from 'preact/hooks';
import type { Order } from '../../core/worksheet/deal.ts';
import type { Settings } from '../../core/worksheet/settings.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { type ClassSet, startClassSet } from './class-set.ts';

/** Milliseconds without a change, so that typing "40" does not first make 4. */
export const PAUSE = 250;

/** The set for an order, made again after each change. `ready` says that it is whole and is the one asked for. */
export function useClassSet(
  order: Order | undefined,
  key: Settings['key'],
): { set: ClassSet | undefined; ready: boolean } {
  const style = pageStyle.value;
  const recipe = JSON.stringify([order, key, style.locale, style.currency]);
  const made = useSignal<{ set: ClassSet; recipe: string } | undefined>(undefined);
  const whole = useComputed(() => made.value?.set.percent.value === 100).value;

  useEffect(() => {
    const start = (): void => void (made.value = order && { set: startClassSet(order, key), recipe });
    const timer = setTimeout(start, made.value ? PAUSE : 0);
    return () => {
      clearTimeout(timer);
      made.value?.set.stop();
    };
  }, [recipe]);

  return { set: made.value?.set, ready: whole && made.value?.recipe === recipe };
}
