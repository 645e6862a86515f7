import type { JSX } from 'preact';
import type { Switch } from '../../core/inputs/paste/account.ts';
import { needsStylesheet } from '../browser/stylesheet.ts';
import sheet from './paste.css?url';

needsStylesheet(sheet);

interface Props {
  text: string;
  switches: Switch[];
  onChoose(name: string, option: number): void;
}

/** How a paste was read, and a menu for each thing that could be read another way. */
export function Switches({ text, switches, onChoose }: Props): JSX.Element {
  return (
    <div class="paste-reading" role="group" aria-label="How the paste was read">
      <p role="status">{text}</p>
      {switches.map(({ name, label, options, chosen }, at) => (
        // Not a label element, which the field around it would lay out as its own.
        <div key={name + at} class="paste-switch">
          <span aria-hidden="true">{label}</span>
          <select
            aria-label={label}
            value={chosen}
            onInput={({ currentTarget }) => onChoose(name, Number(currentTarget.value))}
          >
            {options.map((option, index) => (
              <option key={index + option} value={index}>
                {option}
              </option>
            ))}
          </select>
        </div>
      ))}
    </div>
  );
}
