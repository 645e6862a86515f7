import type { CSSProperties, JSX } from 'preact';
import { allowed, type List, rowsOf } from '../../core/models/timeline/edits.ts';
import { placeOf, placeOfText, textAt } from '../../core/models/timeline/ruler.ts';
import { Decimal } from '../../core/numbers/decimal.ts';
import { type Part, whole } from '../example/part.ts';
import type { ExampleState } from '../example/state.ts';
import { stepAbout } from './arcs.ts';
import type { Bar } from './bars.ts';
import { boxesOf, REACH } from './boxes.ts';
import { drag } from './drag.ts';
import { cellName, cellPart, chosenRow, editingOf, timelineOf } from './editing.ts';
import type { Frame } from './frame.ts';

/** With more rows than this, their bars are too close to tell apart, and only the chosen row can be dragged. */
const MOST_ROWS = 60;

interface Props {
  state: ExampleState;
  frame: Frame;
  bars: Bar[];
}

/** What a pointer can take hold of. They are not in the SVG, where Safari would scroll the page instead. */
export function Handles({ state, frame, bars }: Props): JSX.Element {
  const solution = timelineOf(state);
  const { plan, posed } = solution.detail;
  const { x, band, perPixel, ruler } = frame;
  const chosen = chosenRow(state, 'flows');

  function put(name: string, part: Part, text: string): void {
    const usable = allowed(part.input, text);
    if (usable) state.setPart(name, usable, part);
    if (!name.startsWith('rates')) state.chosen.value = name;
  }
  const slide = (name: string, part: Part, place: number) => (pixels: number) =>
    put(name, part, textAt(ruler, place + pixels * perPixel.years));
  const slideCell = (list: List, row: number, column: string, place: number): ((pixels: number) => void) =>
    slide(cellName(list, row, column), cellPart(list, row, column), place);

  function takeRow(event: PointerEvent, { flow: { row, amount, at } }: Bar): void {
    const unknown = posed.flows[row]?.unknown;
    const notch = new Decimal(10).pow(
      Math.max(-solution.style.cents, Math.floor(Math.log10(4 * perPixel.money))),
    );
    const name = cellName('flows', row, 'amount');
    const raise = (pixels: number): void =>
      put(
        name,
        cellPart('flows', row, 'amount'),
        amount
          .plus(pixels * perPixel.money)
          .toNearest(notch)
          .toFixed(),
      );
    editingOf(state).chosen.flows.value = row;
    state.chosen.value = name;
    drag(state, event, {
      across: unknown === 'time' ? undefined : slideCell('flows', row, 'at', placeOf(plan, at)),
      up: unknown === 'amount' ? undefined : raise,
    });
  }

  const boxes = boxesOf(
    bars.filter(({ flow }) => plan.flows.length <= MOST_ROWS || flow.row === chosen),
    frame,
  );
  const area = (left: number, top: number, right: number, bottom: number): CSSProperties => ({
    left,
    top,
    width: right - left,
    height: bottom - top,
  });
  const date = placeOf(plan, plan.at);
  const changes = rowsOf(solution.texts, 'rates')
    .map(({ from = '0' }, row) => ({ row, place: placeOfText(plan, from) }))
    .sort((a, b) => a.place - b.place)
    .filter(({ place }, index) => index > 0 && place >= frame.from && place <= frame.to);
  // A picture that is out of date may show rows that have since gone.
  const current = (list: List): boolean =>
    !state.view.locks(list) && rowsOf(state.texts.value, list).length === plan[list].length;
  return (
    <div class="timeline-handles needs-script" aria-hidden="true">
      {boxes.map(({ bar, left, top, right, bottom }) => (
        <div
          key={`${bar.flow.row} ${bar.index}`}
          data-row={bar.flow.row + 1}
          data-drags={current('flows') ? 'both' : undefined}
          style={area(left, top, right, bottom)}
          onPointerDown={(event) => current('flows') && takeRow(event, bar)}
          onPointerEnter={() => (state.pointedStep.value = stepAbout(solution, bar))}
          onPointerLeave={({ pointerType }) =>
            pointerType === 'mouse' && (state.pointedStep.value = undefined)
          }
        />
      ))}
      {current('rates') &&
        changes.map(({ row, place }) => (
          <div
            key={`rate ${row}`}
            data-rate={row + 1}
            data-drags="across"
            style={area(x(place) - REACH, band[0], x(place) + REACH, band[1])}
            onPointerDown={(event) => drag(state, event, { across: slideCell('rates', row, 'from', place) })}
          />
        ))}
      {!state.view.locks('at') && (
        <div
          key="date"
          data-date
          data-drags="across"
          style={area(x(date) - 22, -6, x(date) + 22, 40)}
          onPointerDown={(event) =>
            drag(state, event, { across: slide('at', whole(state.model, 'at'), date) })
          }
        />
      )}
    </div>
  );
}
