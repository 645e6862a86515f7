import type { ComponentChildren, JSX } from 'preact';
import { Dock } from './Dock.tsx';
import { dockPlace } from './dock-place.ts';
import type { Editor } from './features.ts';
import { Figure } from './Figure.tsx';
import { Results } from './Results.tsx';
import type { ExampleState } from './state.ts';
import { Tables } from './Tables.tsx';
import { Pane, type Tabbing } from './Tabs.tsx';
import { Working } from './Working.tsx';
import './card-body.css';

interface Props extends Record<'picture' | 'rows' | 'controls' | 'task', ComponentChildren> {
  state: ExampleState;
  fields: string[];
  figure?: string;
  editor?: Editor;
  tabs: Tabbing;
}

/** The controls and what they move. The markup is the same on every screen, so the first paint is the right one. */
export function CardBody({ state, fields, figure, editor, tabs, ...parts }: Props): JSX.Element {
  const taskDocks = tabs.active && dockPlace.value === 'bottom';
  return (
    <div class="card-body" data-pagefind-ignore>
      <div class="card-controls">
        {editor && (
          <Pane name="rows" tabs={tabs}>
            {parts.rows}
          </Pane>
        )}
        <Dock state={state} fields={fields} editor={editor} task={taskDocks && parts.task}>
          {parts.controls}
        </Dock>
        {!editor && (
          <Pane name="chart" tabs={tabs}>
            <Figure state={state} name={figure} />
          </Pane>
        )}
      </div>
      <Pane name="steps" tabs={tabs}>
        {tabs.active && parts.picture}
        <Working state={state} />
        {!state.view.hides('answer') && <Results solution={state.solution} fields={fields} only="others" />}
        {!taskDocks && parts.task}
      </Pane>
      {tabs.active && tabs.shown === 'table' && (
        <Pane name="table" tabs={tabs}>
          <Tables state={state} />
        </Pane>
      )}
    </div>
  );
}
