import type { JSX } from 'preact';
import type { Options, Part } from '../../core/links/options.ts';
import type { Model } from '../../core/working/model.ts';
import { Checkboxes } from '../controls/Checkboxes.tsx';

const HIDEABLE: [Part, string][] = [
  ['answer', 'Answer'],
  ['steps', 'Steps'],
  ['chart', 'Chart'],
  ['table', 'Table'],
];

type Chosen = Pick<Options, 'lock' | 'hide'>;

/** The tick boxes that lock an example's inputs and hide its parts. */
export function Restrictions(
  props: Chosen & { model: Model; onChange(change: Partial<Chosen>): void },
): JSX.Element {
  const { model, lock, hide, onChange } = props;
  return (
    <>
      <Checkboxes
        legend="Lock"
        labels={Object.entries(model.inputs).map(([name, { label }]) => [name, label])}
        ticked={lock}
        onChange={(ticked) => onChange({ lock: ticked })}
      />
      <Checkboxes
        legend="Hide"
        labels={HIDEABLE}
        ticked={hide}
        implied={hide.includes('answer') ? ['chart', 'table'] : []}
        onChange={(ticked) => onChange({ hide: ticked })}
      />
    </>
  );
}
