import type { ReadonlySignal } from '@preact/signals';
import type { JSX } from 'preact';
import { AnswerList } from './AnswerList.tsx';
import type { ClassSet } from './class-set.ts';
import { Key } from './Key.tsx';
import { type Edit, Questions } from './Questions.tsx';

interface Props {
  set: ClassSet;
  title: ReadonlySignal<string>;
  onEdit?: Edit;
}

/** Every sheet and then every key, so that one cut of the printed pile parts them. */
export function Papers({ set, title, onEdit }: Props): JSX.Element {
  return (
    <>
      {set.versions.map((version, at) => (
        <Questions
          key={at}
          set={set}
          version={version}
          title={title}
          onEdit={at === 0 ? onEdit : undefined}
        />
      ))}
      {set.recipe.key === 'list' && <AnswerList set={set} title={title} />}
      {set.versions.map((version, at) => (
        <Key key={`key ${at}`} set={set} version={version} title={title} />
      ))}
    </>
  );
}
