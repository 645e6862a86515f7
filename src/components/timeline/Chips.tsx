import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Range } from '../../core/inputs/input.ts';
import { type List, rowsOf } from '../../core/models/timeline/edits.ts';
import { inputs } from '../../core/models/timeline/inputs.ts';
import { placeOfText, rulerOf, textAt } from '../../core/models/timeline/ruler.ts';
import type { EditorProps } from '../example/features.ts';
import { Field } from '../example/Field.tsx';
import { type Part, whole } from '../example/part.ts';
import { cellName, cellPart, chosenRow, timelineOf } from './editing.ts';

interface Chip {
  name: string;
  part: Part;
}

/** Round limits for a slider that is about twice as long as `amount`, on the same side of zero. */
function rangeAround(amount: number): Range {
  const unit = 10 ** Math.floor(Math.log10(Math.abs(amount) || 1000));
  const most = Math.min(1e12, Math.ceil((2 * Math.abs(amount)) / unit || 2) * unit);
  return amount < 0 ? [-most, 0, Math.max(unit, 1) / 20] : [0, most, Math.max(unit, 1) / 20];
}

/** The sliders: for the chosen row, the chosen rate, and the date at which things are valued. */
export function Chips({ state, id, ranges }: EditorProps): JSX.Element {
  const [texts, row, rate] = [state.texts.value, chosenRow(state, 'flows'), chosenRow(state, 'rates')];
  const { amount = '', at = '' } = rowsOf(texts, 'flows')[row] ?? {};
  const { detail } = timelineOf(state);
  // A slider's ends follow the rows, but not while it is being moved.
  const fit = { ruler: rulerOf(detail), amounts: rangeAround(Number(amount) || 0), row };
  const held = useRef(fit);
  if (state.resting.value || held.current.row !== row) held.current = fit;
  const { ruler, amounts } = held.current;

  const notch = (place: number): number => Math.round(place * ruler.perYear);
  const room = Math.max(2, Math.round(notch(ruler.to - ruler.from) / 4));
  const times: Range = [
    notch(ruler.from),
    Math.min(notch(ruler.to) + room, notch(ruler.dated ? 8000 : 1000)),
    1,
  ];
  const slider: Part['slider'] = {
    position: (text) => notch(placeOfText(timelineOf(state).detail.plan, text)),
    text: (position) => textAt(ruler, position / ruler.perYear),
  };

  function cell(list: List, place: number, column: string, label: string, range?: Range): Chip {
    const part = cellPart(list, place, column);
    const input = { ...part.input, label, range };
    return {
      name: cellName(list, place, column),
      part: { ...part, input, slider: column === 'at' ? slider : undefined },
    };
  }
  const several = rowsOf(texts, 'rates').length > 1;
  const chips = [
    texts.find !== 'rate' &&
      cell(
        'rates',
        rate,
        'rate',
        several ? `Rate ${rate + 1}` : 'Yearly rate',
        ranges?.rates ?? inputs.rates.range,
      ),
    cell('flows', row, 'amount', `Row ${row + 1}: amount`, amount.endsWith('x') ? undefined : amounts),
    cell('flows', row, 'at', `Row ${row + 1}: when`, at === 'x' ? undefined : times),
    { name: 'at', part: { ...whole(state.model, 'at'), input: { ...inputs.at, range: times }, slider } },
    !several && cell('rates', 0, 'n', 'Compounded'),
  ].filter((chip) => chip !== false);

  // A dock shows one slider. When another row is chosen, it keeps to the same column if it can.
  const sliding = chips
    .filter(({ part }) => part.input.range && !state.view.locks(part.of))
    .map(({ name }) => name);
  const wanted = state.chosen.value;
  useLayoutEffect(() => {
    const column = (name?: string): string | undefined => name?.replace(/\d+/, '');
    state.chosen.value = sliding.find((name) => column(name) === column(wanted)) ?? sliding[0];
  }, [sliding.join(), wanted]);
  return (
    <>
      {chips.map((chip) => (
        <Field key={chip.name} state={state} id={id} {...chip} />
      ))}
    </>
  );
}
