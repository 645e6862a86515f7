import type { JSX } from 'preact';

interface Props<Name> {
  legend: string;
  labels: [name: Name, label: string][];
  ticked: Name[];
  /** Ticked, and not to be unticked, because of another choice. */
  implied?: Name[];
  onChange(ticked: Name[]): void;
}

/** A group of tick boxes. */
export function Checkboxes<Name extends string>({
  legend,
  labels,
  ticked,
  implied = [],
  onChange,
}: Props<Name>): JSX.Element {
  const toggle = (name: Name): void =>
    onChange(labels.map(([other]) => other).filter((other) => ticked.includes(other) !== (other === name)));
  return (
    <fieldset class="ticks">
      <legend>{legend}</legend>
      {labels.map(([name, label]) => (
        <label key={name}>
          <input
            type="checkbox"
            checked={ticked.includes(name) || implied.includes(name)}
            disabled={implied.includes(name)}
            onChange={() => toggle(name)}
          />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
