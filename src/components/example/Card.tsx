import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Range, Texts } from '../../core/inputs/input.ts';
import { NO_OPTIONS, type Options } from '../../core/links/options.ts';
import { findModel } from '../topics/models.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { transcript } from '../../core/working/transcript.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { pageStyle } from '../number-style/page-style.ts';
import { Announcer } from './Announcer.tsx';
import { CardBody } from './CardBody.tsx';
import { CardHead } from './CardHead.tsx';
import { dockPlace } from './dock-place.ts';
import { Drawer } from './Drawer.tsx';
import { replayEarlyInput } from './early-input.ts';
import { EditorPiece } from './EditorPiece.tsx';
import { Fields, firstSlider, useFieldNames } from './Fields.tsx';
import { lightStep, lightUp, stepAt } from './highlight.ts';
import { Problems } from './Problems.tsx';
import { Sentence } from './Sentence.tsx';
import { type ExampleState, exampleState } from './state.ts';
import { type Place, useLink } from './use-link.ts';
import { useHiddenAnswer } from './use-hidden-answer.ts';
import { useTabs } from './use-tabs.ts';
import type { CardFeatures } from './features.ts';
import './card.css';

export interface CardProps {
  id: string;
  model: string;
  title: string;
  /** Every input, in link form. */
  defaults: Texts;
  /** The inputs that get a field. Left out, all do. One that a link changes gets a field too. */
  fields?: string[];
  ranges?: Record<string, Range>;
  figure?: string;
  table?: boolean;
  place?: Place;
  /** The locks and hidden parts of a card whose `place` is "none". */
  options?: Partial<Options>;
  /** Handed to the `Task` feature. */
  tasks?: unknown;
  features: CardFeatures;
  /** For a parent that needs to read or set the inputs. */
  state?: ExampleState;
  children?: ComponentChildren;
}

/** A live worked example of any model. */
export function Card({
  id,
  title,
  ranges,
  figure,
  table,
  place = 'lesson',
  features: { panels, actions, presenter, editors, Task, Question },
  options,
  tasks,
  children,
  ...given
}: CardProps): JSX.Element {
  const state = useMemo(() => given.state ?? exampleState(findModel(given.model), given.defaults), []);
  const { model, view } = state;
  useMemo(() => options && (view.options.value = { ...NO_OPTIONS, ...options }), [JSON.stringify(options)]);
  const editor = editors.find(({ kind }) => Object.values(model.inputs).some((input) => input.kind === kind));
  const root = useRef<HTMLElement>(null);
  // Before the link is applied, while only the reader can have changed a control.
  useLayoutEffect(() => void (root.current && replayEarlyInput(root.current)), []);
  const link = useLink(state, id, place, () =>
    view.options.value.present ? Promise.all([presenter.load(), editor?.code.load()]) : editor?.code.load(),
  );
  useLayoutEffect(() => editor && state.pointedStep.subscribe((step) => lightStep(root.current, step)), []);
  useHiddenAnswer(state, id, place === 'lesson');

  const fields = useFieldNames(state, given.fields).filter((name) => !editor?.inputs.includes(name));
  useMemo(() => (state.chosen.value ??= firstSlider(model, fields)), []);
  // The build knows no screen, and hydration must find what it built.
  const tabs = useTabs(state, id, link.ready && dockPlace.value !== undefined, editor);
  const stale = state.stale.value;
  const Present = view.options.value.present ? presenter.module.value?.Present : undefined;
  const problems = <Problems state={state} fields={fields} others={link.problems} />;
  const editing = { editor, state, id, ranges, figure };
  const picture = editor && !view.hides('chart') && <EditorPiece piece="Picture" {...editing} />;
  const rows = editor && <EditorPiece piece="Rows" {...editing} />;
  const controls = (
    <>
      <EditorPiece piece="Chips" {...editing} />
      <Fields state={state} id={id} names={fields} ranges={ranges} />
    </>
  );
  // Hydration leaves attributes as they were built, so a card in another style is made afresh once.
  const restyled = useMemo(() => pageStyle.peek() !== numberStyle(), []) && link.ready;
  const about = { state, id, title };

  function light(target: EventTarget | null): void {
    if (root.current) lightUp(root.current, target);
    // The picture says for itself which step is meant.
    if (!(target instanceof Element && target.closest('.card-picture')))
      state.pointedStep.value = stepAt(target);
  }

  return (
    <section
      ref={root}
      id={id}
      class="example"
      data-example={id}
      data-model={model.id}
      data-ready={link.ready ? '' : undefined}
      data-stale={stale ? '' : undefined}
      aria-labelledby={`${id}-title`}
      onPointerOver={({ target }) => light(target)}
      onPointerLeave={() => light(root.current?.querySelector(':focus') ?? null)}
      onFocusIn={({ target }) => light(target)}
      onFocusOut={() => light(null)}
    >
      {children && (
        <Sentence {...{ state, id, fields, ranges }} edited={editor?.inputs}>
          {children}
        </Sentence>
      )}
      {Present ? (
        <Present
          title={place === 'page' ? model.title : title}
          {...{ state, id, fields, figure, problems, controls, picture, rows }}
          onReset={link.reset}
        />
      ) : (
        <div class="card">
          <CardHead {...about} {...{ place, link, tabs, actions }} />
          {Question && view.options.value.hide.includes('answer') && <Question {...about} />}
          {problems}
          {!tabs.active && picture}
          <CardBody
            key={restyled}
            {...{ state, fields, figure, editor, tabs, picture, rows, controls }}
            task={Task && tasks !== undefined && <Task {...about} tasks={tasks} />}
          />
          <Drawer
            {...about}
            panels={panels}
            tableOpen={table}
            tablesInTab={tabs.active && tabs.shown === 'table'}
          >
            {!view.hides('answer') && !view.hides('steps') && (
              <CopyButton
                label="Copy working"
                class="button quiet"
                disabled={stale}
                text={() => `${transcript(state.solution.value, title, fields)}\n\n${link.href()}`}
              />
            )}
          </Drawer>
          <Announcer state={state} />
        </div>
      )}
    </section>
  );
}
