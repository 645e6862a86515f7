import type { ComponentChildren, ComponentType } from 'preact';
import type { Range } from '../../core/inputs/input.ts';
import type { Solution } from '../../core/working/solution.ts';
import type { Lazy } from '../browser/lazy.ts';
import type { ExampleState } from './state.ts';
import type { Place } from './links.ts';

export interface PanelProps {
  state: ExampleState;
  /** The example's id, for making other ids from. */
  id: string;
  title: string;
}

/** Something that opens under the card. Its code is fetched on the first click. */
export interface Panel {
  label: string;
  /** Keep this light: it runs on every move, and whatever it imports is in every page. */
  offered?(solution: Solution): boolean;
  code: Lazy<{ Panel: ComponentType<PanelProps> }>;
}

export interface ActionProps {
  state: ExampleState;
  id: string;
  place: Place;
}

export interface EditorProps {
  state: ExampleState;
  id: string;
  ranges?: Record<string, Range>;
  /** The chart that the card's author asked for. */
  figure?: string;
}

/** What a kind of input brings in place of a field. It is fetched only by a card that has such an input. */
export interface Editor {
  kind: string;
  /** The inputs that it edits, which get no field of their own. */
  inputs: string[];
  /** Names the rows' tab on a phone. */
  label: string;
  code: Lazy<{
    Rows: ComponentType<EditorProps>;
    /** Across the top of the card, in place of the chart. */
    Picture: ComponentType<EditorProps>;
    /** `Field`s that come before the card's own, and so are chips in a phone's dock. */
    Chips?: ComponentType<EditorProps>;
  }>;
}

export interface TaskProps extends PanelProps {
  /** The card's `tasks`, as its author gave them. */
  tasks: unknown;
}

export interface PresentProps extends PanelProps {
  /** An editor's picture, which stands in for the chart, and its rows. */
  picture?: ComponentChildren;
  rows?: ComponentChildren;
  fields: string[];
  figure?: string;
  problems: ComponentChildren;
  controls: ComponentChildren;
  onReset(): void;
}

/** What a card offers beyond the example itself. The card imports none of it. */
export interface CardFeatures {
  /** After the tables, in this order. */
  panels: Panel[];
  /** Buttons beside the title, each with whatever it opens. */
  actions: ComponentType<ActionProps>[];
  editors: Editor[];
  /** The line above the answer, in a card that has `tasks`. */
  Task?: ComponentType<TaskProps>;
  /** Under the title, in a card that was told to hide its answer. */
  Question?: ComponentType<PanelProps>;
  /** Stands in for the card while `view=present`. */
  presenter: Lazy<{ Present: ComponentType<PresentProps> }>;
}
