import type { JSX, TargetedEvent } from 'preact';
import type { List } from '../../core/models/timeline/edits.ts';
import { inputs } from '../../core/models/timeline/inputs.ts';
import type { ExampleState } from '../example/state.ts';
import { pageStyle } from '../number-style/page-style.ts';
import { cellName, cellPart } from './editing.ts';

export interface RowProps {
  state: ExampleState;
  id: string;
  list: List;
  row: number;
  cells: Record<string, string>;
}

/** One box or menu in a row. */
export function Cell({ state, id, list, row, cells, column }: RowProps & { column: string }): JSX.Element {
  const [name, part, text = ''] = [cellName(list, row, column), cellPart(list, row, column), cells[column]];
  const { label, choices, symbol, show } = part.input;
  const [draft, locked, style] = [state.drafts.value[name], state.view.locks(list), pageStyle.value];
  const control = {
    name,
    autocomplete: 'off',
    'aria-label': `${inputs[list].noun} ${row + 1}: ${label}`,
    'aria-invalid': draft?.message ? true : undefined,
    'aria-describedby': draft?.message && `${id}-${name}-problem`,
    'data-quantity': symbol?.quantity,
  };
  if (choices)
    return (
      <select
        {...control}
        value={text}
        disabled={locked}
        onInput={({ currentTarget }) => state.setPart(name, currentTarget.value, part)}
      >
        {[...new Set([...choices, text])].map((value) => (
          <option key={value} value={value}>
            {show(value, style)}
          </option>
        ))}
      </select>
    );

  const type = (event: TargetedEvent<HTMLInputElement> & { isComposing?: boolean }): unknown =>
    event.isComposing || state.type(name, event.currentTarget.value, part);
  return (
    <input
      {...control}
      {...{ oncompositionend: type }}
      type="text"
      spellcheck={false}
      autocapitalize="off"
      // The built row has no script behind it, and what was typed there would be lost.
      readOnly={locked || import.meta.env.SSR}
      value={draft?.typed ?? show(text, style)}
      onFocus={({ currentTarget }) => currentTarget.select()}
      onInput={type}
      onBlur={() => state.leave(name)}
    />
  );
}
