import { effect } from '@preact/signals';
import type { Range } from '../../core/inputs/input.ts';
import { pageStyle } from '../number-style/page-style.ts';
import type { Part } from './part.ts';
import { moved, notchesOf } from './scale.ts';
import type { ExampleState } from './state.ts';

export interface NumberControl {
  state: ExampleState;
  part: Part;
  range?: Range;
  /** Takes the reader to the input's field. */
  open(): void;
}

const KEY_MOVES: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -Infinity,
  End: Infinity,
};
/** In pixels: a press that moves less is a tap. */
const TAP = 5;

/** A drag across a phone covers the range, unless a notch would then be too fine or too far. */
const pixelsPerNotch = ([min, max, step]: Range): number =>
  Math.min(32, Math.max(3, (320 * step) / (max - min)));

/** Makes an input's value in a sentence a control: drag it, tap it to type, or use the keys. Gives the way to stop. */
export function controlBy(element: HTMLElement, { state, part, range, open }: NumberControl): () => void {
  const notches = notchesOf(part, range);
  const locked = (): boolean => state.view.locks(part.of);
  const current = (): string => part.get(state.texts.peek());
  let dragged = false;

  function move(from: string, by: number): void {
    const text = notches ? moved(part, notches, from, by) : from;
    if (text !== current()) state.setPart(part.of, text, part);
  }

  element.onpointerdown = ({ clientX: start, pointerId, button }) => {
    dragged = false;
    if (!notches || locked() || button !== 0) return;
    const [from, letGo] = [current(), new AbortController()];
    const follow = ({ clientX }: PointerEvent): void => {
      if (!dragged && Math.abs(clientX - start) < TAP) return;
      if (!dragged) state.chosen.value = part.of;
      dragged = true;
      move(from, Math.round((clientX - start) / pixelsPerNotch(notches)));
    };
    const release = ({ type }: Event): void => {
      letGo.abort();
      // The browser has taken the touch for a scroll.
      if (type === 'pointercancel') move(from, 0);
      state.hold(false);
    };
    element.setPointerCapture(pointerId);
    state.hold(true);
    addEventListener('pointermove', follow, { signal: letGo.signal });
    for (const event of ['pointerup', 'pointercancel'])
      addEventListener(event, release, { signal: letGo.signal });
  };

  element.onclick = () => {
    if (!dragged && !locked()) open();
    dragged = false;
  };

  element.onkeydown = (event) => {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const by = notches && KEY_MOVES[event.key];
    // A digit goes on into the field, as the start of a new value.
    if (/^[\d.,-]$/.test(event.key)) return open();
    if (!by && event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    if (by) move(current(), by);
    else open();
  };

  let said: string | null = null;
  const mark = (name: string, value: string | null): void =>
    value === null ? element.removeAttribute(name) : element.setAttribute(name, value);
  const stops = [
    effect(() => {
      const free = !locked();
      mark('data-locked', free ? null : '');
      mark('tabindex', free ? '0' : null);
      mark('role', free ? (notches ? 'spinbutton' : 'button') : null);
      mark('aria-label', free && notches ? part.input.label : null);
    }),
    effect(() => {
      const text = notches && !locked() ? part.get(state.texts.value) + pageStyle.value.currency : null;
      if (text !== said) mark('aria-valuetext', text && part.input.show(current(), pageStyle.value));
      said = text;
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
