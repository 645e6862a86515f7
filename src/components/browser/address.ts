import { type Address, readAddress, writeAddress } from '../../core/links/address.ts';

export function currentAddress(): Address {
  return readAddress(location.search + location.hash);
}

/** Rewrites the address in place, so that Back is not flooded. Browsers limit how often: call it after a pause. */
export function replaceAddress(values: [string, string][], fragment: string): void {
  try {
    history.replaceState(history.state, '', location.pathname + writeAddress(values, fragment));
  } catch {
    // A sandboxed frame may refuse. Copied links are built from state, so nothing depends on this.
  }
}

/** With its capitals, which a notebook's link needs. */
const keptFragment = (): string => /^#([\w-]+)$/.exec(location.hash)?.[1] ?? currentAddress().fragment;

/** Sets some of the address's values, and removes those given as undefined. */
export function changeAddress(changes: Record<string, string | undefined>, fragment = keptFragment()): void {
  const { values } = currentAddress();
  for (const [key, value] of Object.entries(changes)) {
    if (value === undefined) values.delete(key);
    else values.set(key, value);
  }
  replaceAddress([...values], fragment);
}

/** Shows a linked page once its last example has taken the link's values. See site/Head.astro. */
export function revealWhenReady(): void {
  const root = document.documentElement;
  if (!root.dataset.link || document.querySelector('[data-example]:not([data-ready])')) return;
  delete root.dataset.link;
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  // The browser misses a mangled fragment, and the link may have changed the heights above it.
  if (visit?.type === 'navigate') document.getElementById(currentAddress().fragment)?.scrollIntoView();
}
