import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import type { ClassSet, Version } from './class-set.ts';

export interface PaperProps {
  set: ClassSet;
  version: Version;
  /** A signal, so that typing a title redraws only the headings. */
  title: ReadonlySignal<string>;
}

interface Props extends Omit<PaperProps, 'version'> {
  kind: string;
  /** Left out, the paper is for every version. */
  version?: Version;
  children: ComponentChildren;
}

/** "Version 2 · seed 7": what matches a loose page to its key. */
export function stamp({ set: { recipe }, version }: Pick<Props, 'set' | 'version'>): string {
  return version && recipe.versions > 1
    ? `Version ${version.number} · seed ${recipe.seed}`
    : `Seed ${recipe.seed}`;
}

const Title = ({ title }: Pick<Props, 'title'>): JSX.Element => <h2>{title.value}</h2>;

/** Problems or their key, starting on a page of their own. */
export function Paper({ kind, title, children, ...props }: Props): JSX.Element {
  return (
    <article class="paper" data-paper={kind.toLowerCase()} data-version={props.version?.number}>
      <header>
        <p class="eyebrow">
          {kind} · {stamp(props)}
        </p>
        <Title title={title} />
      </header>
      {children}
    </article>
  );
}
