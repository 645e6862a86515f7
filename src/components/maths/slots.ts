import type { SlottedTex } from '../../core/expression/tex.ts';
import { lazy } from '../browser/lazy.ts';
import { setText } from '../live-text/set-text.ts';

export const typesetter = lazy(() => import('./typeset.ts'));
if (import.meta.env.SSR) await typesetter.load();

/** Typeset HTML by shape. Whatever the build put on the page is reused, so most visits never fetch KaTeX. */
const shapes = new Map<string, string>();
const slotHolders = new WeakMap<HTMLElement, Element[]>();

function htmlFor({ shape, ofFigures }: SlottedTex): string | undefined {
  const html = shapes.get(shape) ?? typesetter.module.value?.[ofFigures ? 'typesetFlat' : 'typeset'](shape);
  if (html) shapes.set(shape, html);
  return html;
}

/** For the build. Slots hold only digits, signs and separators, so they need no escaping. */
export function filledHtml(tex: SlottedTex): string {
  const slot = /(data-slot="(\d+)">(?:<span[^>]*>)?)[^<]*/g;
  return (htmlFor(tex) ?? '').replace(
    slot,
    (_, opening: string, index: string) => opening + tex.slots[Number(index)],
  );
}

function findSlots(element: HTMLElement): Element[] {
  const holders: Element[] = [];
  for (const slot of element.querySelectorAll<HTMLElement>('[data-slot]')) {
    holders[Number(slot.dataset.slot)] = slot.querySelector('span') ?? slot;
  }
  slotHolders.set(element, holders);
  return holders;
}

/** Shows `tex` in `element`, touching only the text that changed. False if its shape must wait for KaTeX. */
export function showTex(element: HTMLElement, tex: SlottedTex): boolean {
  const { shape, slots } = tex;
  const showing = element.dataset.shape;
  if (showing && !shapes.has(showing)) shapes.set(showing, element.innerHTML);
  if (showing !== shape) {
    slotHolders.delete(element);
    const html = htmlFor(tex);
    element.dataset.shape = html ? shape : '';
    if (!html) return false;
    element.innerHTML = html;
  }
  (slotHolders.get(element) ?? findSlots(element)).forEach((holder, index) =>
    setText(holder, slots[index] ?? ''),
  );
  return true;
}
