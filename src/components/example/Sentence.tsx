import { useSignalEffect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { showValue } from '../../core/working/values.ts';
import { setText } from '../live-text/set-text.ts';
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
  const values = useRef<HTMLElement[]>();
  useSignalEffect(() => {
    const solution = state.solution.value;
    const hidden = state.view.hides('answer');
    values.current ??= [...(box.current?.querySelectorAll<HTMLElement>('[data-value]') ?? [])];
    for (const element of values.current) {
      const name = element.getAttribute('data-value') ?? '';
      setText(element, hidden && name in solution.model.results ? '?' : showValue(solution, name).text);
    }
  });
  return (
    <div ref={box} class="example-sentence">
      {children}
    </div>
  );
}
