import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { isCase, showValue } from '../../core/working/values.ts';
import { setText } from '../live-text/set-text.ts';
import type { ExampleState } from './state.ts';

/** The author's prose above a card. It is static HTML, so only its `<Value>`s and `<When>`s are touched. */
export function Sentence({
  state,
  children,
}: {
  state: ExampleState;
  children: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const found = useRef<HTMLElement[]>();
  useSignalEffect(() => {
    const solution = state.solution.value;
    const hidden = state.view.hides('answer');
    found.current ??= [...(box.current?.querySelectorAll<HTMLElement>('[data-value], [data-when]') ?? [])];
    for (const element of found.current) {
      const { value, unsigned, when = '', is, not = '' } = element.dataset;
      if (value === undefined) element.toggleAttribute('hidden', isCase(solution, when, is ?? not) === !is);
      else if (hidden && value in solution.model.results) setText(element, '?');
      else setText(element, showValue(solution, value, Boolean(unsigned)).text);
    }
  });
  return (
    <div ref={box} class="example-sentence">
      {children}
    </div>
  );
}
