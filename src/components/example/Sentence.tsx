import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { showValue } from '../../core/working/values.ts';
import type { ExampleState } from './state.ts';

/** The author's prose above a card. It is static HTML, so only its `<Value>`s are touched. */
export function Sentence({
  state,
  children,
}: {
  state: ExampleState;
  children: ComponentChildren;
}): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useSignalEffect(() => {
    const solution = state.solution.value;
    const hidden = state.view.hides('answer');
    for (const { dataset, firstChild } of box.current?.querySelectorAll<HTMLElement>('[data-value]') ?? []) {
      const name = dataset.value ?? '';
      const text = hidden && name in solution.model.results ? '?' : showValue(solution, name).text;
      if (firstChild && firstChild.nodeValue !== text) firstChild.nodeValue = text;
    }
  });
  return (
    <div ref={box} class="example-sentence">
      {children}
    </div>
  );
}
