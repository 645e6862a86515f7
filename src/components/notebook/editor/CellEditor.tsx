import type { ComponentType, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { type Cell, cellIn } from '../../../core/notebook/cell.ts';
import { checkCell } from '../../../core/notebook/check.ts';
import { useSettled } from '../../browser/use-settled.ts';
import { pageStyle } from '../../number-style/page-style.ts';
import type { TopicGroups } from '../../practice/TopicChoice.tsx';
import { findTopic } from '../../topics/topics.ts';
import { CellView } from '../CellView.tsx';
import { useSlices } from '../use-slices.ts';
import { ExampleForm } from './ExampleForm.tsx';
import type { FormProps } from './form.ts';
import { KIND_NAMES } from './new-cells.ts';
import { PracticeForm } from './PracticeForm.tsx';
import { QuestionForm } from './QuestionForm.tsx';
import { TextForm } from './TextForm.tsx';

const FORMS = { text: TextForm, example: ExampleForm, question: QuestionForm, practice: PracticeForm };

export type Action = 'edit' | 'up' | 'down' | 'copy' | 'remove';

interface Props {
  id: string;
  given: unknown;
  place: number;
  first: number;
  isOpen: boolean;
  /** The actions that cannot be taken. */
  barred: Action[];
  groups: TopicGroups;
  onChange(cell: unknown, run?: string): void;
  onAction(action: Action): void;
}

/** A cell in the editor: its buttons, its form while it is open, and what a student will see. */
export function CellEditor({
  id,
  given,
  place,
  first,
  isOpen,
  barred,
  groups,
  onChange,
  onAction,
}: Props): JSX.Element {
  const cell = cellIn(given);
  const Form = cell && (FORMS[cell.kind] as ComponentType<FormProps<Cell>>);
  const form = useRef<HTMLDivElement>(null);
  const settled = useSettled(given);
  const style = pageStyle.value;
  const fault = useSlices(() => checkCell(settled, style, findTopic), [settled, style]);
  const view = useMemo(() => <CellView cell={given} {...{ place, first }} />, [given, place, first]);

  useLayoutEffect(
    () =>
      form.current?.querySelector<HTMLElement>('textarea, select, summary')?.focus({ preventScroll: true }),
    [isOpen],
  );

  const button = (action: Action, shown: string, name = shown): JSX.Element => (
    <button
      id={`${id}-${action}`}
      type="button"
      class={action === 'edit' ? `button ${isOpen ? 'primary' : ''}` : 'button quiet'}
      aria-label={`${name} cell ${place}`}
      aria-disabled={barred.includes(action)}
      onClick={() => barred.includes(action) || onAction(action)}
    >
      {shown}
    </button>
  );
  const isEmpty = cell?.kind === 'text' && !cell.text.trim();
  const isPreviewed = !isOpen || (cell?.kind !== 'example' && !isEmpty);
  return (
    <div class="cell cell-editor" data-cell={place} data-open={isOpen || undefined}>
      <div class="cell-bar screen-only">
        <span class="eyebrow">
          {place} · {cell ? KIND_NAMES[cell.kind] : 'Unknown'}
        </span>
        {button('up', '↑', 'Move up')}
        {button('down', '↓', 'Move down')}
        {button('copy', 'Copy')}
        {button('remove', 'Remove')}
        {Form && button('edit', isOpen ? 'Done' : 'Edit', isOpen ? 'Done with' : 'Edit')}
      </div>
      {isOpen && Form && (
        <div
          ref={form}
          class="cell-form screen-only"
          onKeyDown={({ key }) => key === 'Escape' && onAction('edit')}
        >
          <Form
            {...{ id, cell, groups }}
            onChange={(change, run) => onChange({ ...(given as object), ...change }, run && `${id} ${run}`)}
          />
        </div>
      )}
      {fault && settled === given && !form.current?.textContent?.includes(fault) && (
        <p class="problem cell-fault" role="alert">
          {fault}
        </p>
      )}
      {isOpen && isPreviewed && <p class="eyebrow cell-preview screen-only">What students see</p>}
      {!isOpen && isEmpty && <p class="notebook-note screen-only">There are no words here yet.</p>}
      {!isOpen && cell?.kind === 'example' && (
        <p class="notebook-note cell-hint screen-only">
          You can try it here. To change the numbers that students start from, press Edit.
        </p>
      )}
      {isPreviewed && view}
    </div>
  );
}
