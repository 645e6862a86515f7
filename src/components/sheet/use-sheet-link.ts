import { useLayoutEffect, useState } from 'preact/hooks';
import { writeAddress } from '../../core/links/address.ts';
import { currentAddress, replaceAddress } from '../browser/address.ts';
import type { SheetState } from './state.ts';

const PAUSE_MS = 300;

/** Applies the address to a grid once (`own.b1=9%25`), and from then on keeps its edits there. */
export function useSheetLink(state: SheetState, id: string): { ready: boolean; href(): string } {
  const [ready, setReady] = useState(false);
  const keyOf = (address: string): string => `${id}.${address.toLowerCase()}`;
  const keyed = (cells: Iterable<[string, string]>): [string, string][] =>
    [...cells].map(([address, typed]) => [keyOf(address), typed]);

  useLayoutEffect(() => {
    const { values } = currentAddress();
    const linked = [...state.cells.value.keys()].filter((address) => values.has(keyOf(address)));
    state.edits.value = Object.fromEntries(
      linked.map((address) => [address, values.get(keyOf(address)) ?? '']),
    );
    setReady(true);

    const opening = state.edits.peek();
    let timer: ReturnType<typeof setTimeout> | undefined;
    return state.edits.subscribe((edits) => {
      if (edits === opening) return;
      clearTimeout(timer);
      timer = setTimeout(() => {
        const others = [...currentAddress().values].filter(([key]) => !key.startsWith(`${id}.`));
        replaceAddress([...others, ...keyed(Object.entries(edits))], id);
      }, PAUSE_MS);
    });
  }, []);

  return {
    ready,
    href: () => new URL(location.pathname + writeAddress(keyed(state.cells.value), id), location.href).href,
  };
}
