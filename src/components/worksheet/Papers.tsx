import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { ClassSet } from './class-set.ts';
import { Key } from './Key.tsx';
import { Questions } from './Questions.tsx';

/** Every sheet and then every key, so that one cut of the printed pile parts them. */
export function Papers({ set, title }: { set: ClassSet; title: ReadonlySignal<string> }): JSX.Element {
  return (
    <>
      {[Questions, Key].map((Part) =>
        set.versions.map((version) => (
          <Part key={version.number} set={set} version={version} title={title} />
        )),
      )}
    </>
  );
}
