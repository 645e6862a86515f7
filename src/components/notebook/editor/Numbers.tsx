import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Texts } from '../../../core/inputs/input.ts';
import type { ModelCell } from '../../../core/notebook/cell.ts';
import { textsOf } from '../../../core/notebook/numbers.ts';
import { attempt } from '../../../core/refusal.ts';
import type { Model } from '../../../core/working/model.ts';
import { sampleTexts } from '../../../core/working/read-inputs.ts';
import { rangesAround } from '../../calculator/ranges.ts';
import { Fields } from '../../example/Fields.tsx';
import { exampleState } from '../../example/state.ts';
import { FullCard } from '../../full-card/FullCard.tsx';
import { pageStyle } from '../../number-style/page-style.ts';

/** A cell's inputs in link form. One that cannot be read gives way to the model's own, so that it can be set again. */
export function editableTexts(model: Model, cell: ModelCell): Texts {
  const read = (inputs: ModelCell['inputs']): Texts | undefined => {
    const reading = attempt(() => textsOf(model, { ...cell, inputs }, pageStyle.peek()));
    return reading.ok ? reading.value : undefined;
  };
  const mend = (texts: Texts, [name, value]: [string, unknown]): Texts =>
    read({ ...texts, [name]: value }) ?? texts;
  return read(cell.inputs) ?? Object.entries(cell.inputs).reduce(mend, sampleTexts(model));
}

interface Props {
  id: string;
  model: Model;
  cell: ModelCell;
  /** With a title it is a whole card, and without one just the fields. */
  title?: string;
  onChange(inputs: Texts): void;
}

/** The controls that set a cell's inputs. Give it a new `key` for another model. */
export function Numbers({ id, model, cell, title, onChange }: Props): JSX.Element {
  const texts = editableTexts(model, cell);
  const state = useMemo(() => exampleState(model, sampleTexts(model)), []);
  const ranges = useMemo(() => rangesAround(model, texts), []);
  const written = useMemo(() => Object.keys(cell.inputs), []);
  const latest = useRef({ onChange, inputs: {}, texts });
  latest.current.onChange = onChange;

  // At the start, and after an undo.
  if (latest.current.inputs !== cell.inputs) {
    state.set(texts);
    latest.current = { onChange, inputs: cell.inputs, texts: state.texts.peek() };
  }

  useLayoutEffect(
    () =>
      state.texts.subscribe((now) =>
        // After the render that may have set them.
        queueMicrotask(() => {
          if (now !== state.texts.peek() || now === latest.current.texts) return;
          // What was assumed stays unwritten, so that a number typed back gives the same fingerprint.
          const inputs = Object.fromEntries(
            Object.entries(now).filter(
              ([name, text]) => written.includes(name) || text !== model.inputs[name]?.fallback,
            ),
          );
          Object.assign(latest.current, { inputs, texts: now });
          latest.current.onChange(inputs);
        }),
      ),
    [],
  );

  // A list of cash flows has an editor of its own, which only a card shows.
  if (title === undefined && !model.inputs.flows)
    return (
      <div class="form-numbers">
        <Fields state={state} id={id} names={Object.keys(model.inputs)} ranges={ranges} />
      </div>
    );
  return (
    <FullCard
      {...{ id, state, ranges }}
      model={model.id}
      title={title?.trim() || model.title}
      defaults={state.defaults}
      features={{ actions: [], panels: [] }}
      place="none"
    />
  );
}
