import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type List, rowsOf, withNewRow } from '../../core/models/timeline/edits.ts';
import { inputs } from '../../core/models/timeline/inputs.ts';
import { STARTERS } from '../../core/models/timeline/starters.ts';
import { lazy } from '../browser/lazy.ts';
import { NotLoaded } from '../controls/NotLoaded.tsx';
import type { EditorProps } from '../example/features.ts';
import { cellName, changeRows, editingOf, replace, undo } from './editing.ts';
import { FindChoice } from './FindChoice.tsx';
import { RowList } from './RowList.tsx';
import './rows.css';

const pasteBox = lazy(() => import('../paste/PasteAmounts.tsx'));

/** All that the picture can change, and more, by keyboard. */
export function Rows({ state, id }: EditorProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [pasted, setPasted] = useState<string>();
  const [added, setAdded] = useState<{ name: string }>();
  const { chosen, earlier } = editingOf(state);
  const count = (list: List): number => rowsOf(state.texts.value, list).length;
  const [free, Paste] = [!state.view.locks('flows'), pasteBox.module.value?.PasteAmounts];
  useLayoutEffect(() => box.current?.querySelector<HTMLElement>(`[name="${added?.name}"]`)?.focus(), [added]);

  function add(list: List): void {
    const row = count(list);
    changeRows(state, withNewRow(state.texts.value, list));
    chosen[list].value = row;
    setAdded({ name: cellName(list, row, list === 'flows' ? 'amount' : 'rate') });
  }

  function paste(text?: string): void {
    void pasteBox.load();
    setPasted(text);
  }

  function catchColumn(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text') ?? '';
    if (!free || !(event.target instanceof HTMLInputElement) || !/[\n\t]/.test(text.trim())) return;
    event.preventDefault();
    paste(text);
  }

  function takePasted(rows: { amount: string; at: string }[]): void {
    const asksAmount = rows.some(({ amount }) => amount.endsWith('x'));
    const find = asksAmount ? 'amount' : state.texts.value.find === 'rate' ? 'rate' : 'value';
    replace(state, { flows: inputs.flows.join(rows), find });
    chosen.flows.value = 0;
    setPasted(undefined);
    setAdded({ name: cellName('flows', 0, 'amount') });
  }

  const button = (label: string, onClick: () => void, more?: object): JSX.Element => (
    <button type="button" class="button quiet" onClick={onClick} {...more}>
      {label}
    </button>
  );
  const adding = (list: List, label: string): JSX.Element | false =>
    !state.view.locks(list) &&
    button(label, () => add(list), { 'data-adds': list, disabled: count(list) >= inputs[list].most });
  return (
    <div ref={box} class="timeline-rows" onPaste={catchColumn}>
      <FindChoice state={state} id={id} />
      <RowList state={state} id={id} list="flows" />
      {count('rates') > 1 && <RowList state={state} id={id} list="rates" />}
      <div class="timeline-buttons needs-script">
        {adding('flows', '+ Add money')}
        {state.texts.value.find !== 'rate' && adding('rates', '+ Rate change')}
        {free &&
          button('Paste a column', () => paste(pasted === undefined ? '' : undefined), {
            'aria-expanded': pasted !== undefined,
          })}
        {free && (
          <select
            aria-label="Start from"
            onChange={({ currentTarget }) => {
              replace(state, STARTERS[currentTarget.value] ?? {});
              currentTarget.value = '';
            }}
          >
            {['', ...Object.keys(STARTERS)].map((name) => (
              <option key={name} value={name}>
                {name || 'Start from…'}
              </option>
            ))}
          </select>
        )}
        {earlier.value.length > 0 && button('Undo', () => undo(state), { 'data-undo': true })}
      </div>
      {pasted !== undefined && Paste && (
        <Paste key={pasted} id={id} most={inputs.flows.most} pasted={pasted} onUse={takePasted} />
      )}
      {pasted !== undefined && pasteBox.failed.value && (
        <NotLoaded what="The box for pasting could not be loaded." />
      )}
    </div>
  );
}
