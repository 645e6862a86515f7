import { signal } from '@preact/signals';

/** Where DockScript.astro has put the controls: under the working, beside it, or (on a laptop) nowhere special. */
export const dockPlace = signal<string>();

if (typeof document !== 'undefined') {
  const page = document.documentElement;
  const read = (): void => void (dockPlace.value = page.dataset.dock);
  read();
  new MutationObserver(read).observe(page, { attributeFilter: ['data-dock'] });
}
