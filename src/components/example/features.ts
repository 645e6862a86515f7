import type { ComponentChildren, ComponentType } from 'preact';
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

export interface PresentProps extends PanelProps {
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
  /** Stands in for the card while `view=present`. */
  presenter: Lazy<{ Present: ComponentType<PresentProps> }>;
}
