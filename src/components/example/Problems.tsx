import type { JSX } from 'preact';
import { typesetter } from '../maths/slots.ts';
import { Alerts } from '../controls/Alerts.tsx';
import type { ExampleState } from './state.ts';

interface Props {
  state: ExampleState;
  /** The inputs that have a field, and so show their own messages. */
  fields: string[];
  others: string[];
}

/** Whatever has gone wrong that belongs to no field. */
export function Problems({ state, fields, others }: Props): JSX.Element {
  const refusal = state.refusal.value;
  const problems = [
    ...others,
    ...(refusal && !fields.includes(refusal.field ?? '') ? [refusal.message] : []),
    ...(typesetter.failed.value
      ? ['The typesetter could not be loaded, so some lines are in plain text. The numbers are still right.']
      : []),
  ];
  return <Alerts problems={problems} class="card-problem" />;
}
