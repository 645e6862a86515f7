import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Range } from '../../core/inputs/input.ts';
import { isCase, showValue } from '../../core/working/values.ts';
import { setText } from '../live-text/set-text.ts';
import { whole } from './part.ts';
import { controlBy } from './sentence-controls.ts';
import type { ExampleState } from './state.ts';
import { openField } from './tap-field.ts';
import './sentence.css';

interface Props {
  state: ExampleState;
  /** The example's id. */
  id: string;
  fields: string[];
  ranges?: Record<string, Range>;
  /** The inputs that an editor has, which are only shown here. */
  edited?: string[];
  children: ComponentChildren;
}

/** Enter and Escape lead back from a field to the number in the sentence that opened it. */
function leadBack(field: HTMLElement, number: HTMLElement): void {
  const left = new AbortController();
  const press = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape' || (key === 'Enter' && field instanceof HTMLInputElement)) number.focus();
  };
  field.addEventListener('keydown', press, { signal: left.signal });
  field.addEventListener('blur', () => left.abort(), { once: true });
}

/** The author's prose above a card. It is static HTML, so only its `<Value>`s and `<When>`s are touched. */
export function Sentence({ state, id, fields, ranges, edited, children }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const found = useRef<HTMLElement[]>();
  const all = (selector: string): HTMLElement[] => [
    ...(box.current?.querySelectorAll<HTMLElement>(selector) ?? []),
  ];

  useSignalEffect(() => {
    const solution = state.solution.value;
    const hidden = state.view.hides('answer');
    // With no answer the solution is an old one, but an input is shown as it is now.
    const given = { ...solution, texts: state.texts.value };
    for (const element of (found.current ??= all('[data-value], [data-when]'))) {
      const { value, unsigned, when = '', is, not = '' } = element.dataset;
      if (value === undefined) element.toggleAttribute('hidden', isCase(given, when, is ?? not) === !is);
      else if (hidden && value in solution.model.results) setText(element, '?');
      else setText(element, showValue(given, value, Boolean(unsigned)).text);
    }
  });

  useLayoutEffect(() => {
    const stops = all('[data-input]').map((number) => {
      const name = number.dataset.value ?? '';
      if (edited?.includes(name)) return number.removeAttribute('data-input');
      const field = (): HTMLElement | null => document.getElementById(`${id}-${name}`);
      const enter = (control = field()): void => {
        openField(control);
        if (control) leadBack(control, number);
      };
      function open(): void {
        // An input with no field gains one by being chosen.
        state.chosen.value = name;
        if (field()) enter();
        else requestAnimationFrame(() => enter());
      }
      return controlBy(number, {
        state,
        part: whole(state.model, name, fields),
        range: ranges?.[name],
        open,
      });
    });
    return () => stops.forEach((stop) => stop?.());
  }, []);

  return (
    <div ref={box} class="example-sentence">
      {children}
    </div>
  );
}
