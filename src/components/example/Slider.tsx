import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Range } from '../../core/inputs/input.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { useWritten } from '../live-text/use-written.ts';
import { holdInPlace } from './hold-in-place.ts';
import type { Part } from './part.ts';
import { positionOf, textAt } from './scale.ts';
import type { ExampleState } from './state.ts';

interface Props {
  state: ExampleState;
  name: string;
  part: Part;
  source: ReadonlySignal<string>;
  range: Range;
}

/** It covers the everyday range only. A value outside it, or between notches, is kept until the slider moves. */
export function Slider({ state, name, part, source, range: [min, max, step] }: Props): JSX.Element {
  const { input } = part;
  const slider = useRef<HTMLInputElement>(null);
  const style = pageStyle.value;
  const place = (text: string): number => Math.max(min, Math.min(max, positionOf(part, text)));
  const spoken = (text: string): string => input.show(text, style).replace(/\s?%/, ' percent');
  const text = useWritten(source, (next) => {
    const [element, at] = [slider.current, place(next)];
    if (!element) return;
    if (element.valueAsNumber !== at) element.valueAsNumber = at;
    element.setAttribute('aria-valuetext', spoken(next));
  });

  function hold({ currentTarget }: { currentTarget: HTMLElement }): void {
    state.hold(true);
    const [letGo, stopHolding] = [new AbortController(), holdInPlace(currentTarget)];
    const release = (): void => {
      letGo.abort();
      stopHolding();
      state.hold(false);
    };
    for (const event of ['pointerup', 'pointercancel'])
      addEventListener(event, release, { signal: letGo.signal });
  }

  return (
    <input
      ref={slider}
      type="range"
      data-for={name}
      aria-label={`${input.label} slider`}
      aria-valuetext={spoken(text)}
      autocomplete="off"
      disabled={state.view.locks(part.of)}
      min={min}
      max={max}
      step={step}
      value={place(text)}
      onPointerDown={hold}
      onInput={({ currentTarget: { value } }) => state.setPart(name, textAt(part, value), part)}
    />
  );
}
