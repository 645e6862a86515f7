import type { JSX } from 'preact';
import './choices.css';

interface Props<Value extends string> {
  legend: string;
  name: string;
  options: { value: Value; label: string; disabled?: boolean }[];
  chosen: Value;
  onChoose(value: Value): void;
}

/** A row of radio buttons, drawn as one segmented control. */
export function Choices<Value extends string>({
  legend,
  name,
  options,
  chosen,
  onChoose,
}: Props<Value>): JSX.Element {
  return (
    <fieldset class="choices">
      <legend>{legend}</legend>
      <div>
        {options.map(({ value, label, disabled }) => (
          <label
            key={value}
            data-checked={value === chosen || undefined}
            data-disabled={disabled || undefined}
          >
            <input
              type="radio"
              autocomplete="off"
              {...{ name, value, disabled }}
              checked={value === chosen}
              onChange={() => onChoose(value)}
            />
            {label}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
