import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { ClassSet, Version } from './class-set.ts';
import './paper.css';

export interface PaperProps {
  set: ClassSet;
  version: Version;
  /** A signal, so that typing a title redraws only the headings. */
  title: ReadonlySignal<string>;
}

interface Props extends PaperProps {
  kind: 'Worksheet' | 'Key';
  children: ComponentChildren;
}

/** "Version 2 · seed 7": what matches a loose page to its key. */
export function stamp({ set: { order }, version }: Omit<PaperProps, 'title'>): string {
  return order.versions > 1 ? `Version ${version.number} · seed ${order.seed}` : `Seed ${order.seed}`;
}

/** One version's problems or its key, starting on a page of its own. */
export function Paper({ kind, title, children, ...props }: Props): JSX.Element {
  return (
    <article class="paper" data-paper={kind.toLowerCase()} data-version={props.version.number}>
      <header>
        <p class="eyebrow">
          {kind} · {stamp(props)}
        </p>
        <h2>{title}</h2>
      </header>
      {children}
    </article>
  );
}
