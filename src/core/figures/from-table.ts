import { formatValue } from '../numbers/format.ts';
import type { Solution } from '../working/solution.ts';
import type { Cell } from '../working/table.ts';
import { coordinate } from './over-time.ts';
import type { Point, Scene } from './scene.ts';

const MOST_ROWS = 40;

/** The figure of a model that has none of its own: its table's last column against the first. */
export function sceneFromTable({ tables: [table], style }: Solution): Scene | undefined {
  const [across, up] = [table?.columns[0], table?.columns.at(-1)];
  if (!table?.length || !across || !up) return undefined;
  const count = Math.min(table.length, MOST_ROWS);
  const rows = Array.from({ length: count }, (_, index) =>
    table.row(Math.round((index * (table.length - 1)) / Math.max(1, count - 1))),
  );
  const place = (cell: Cell | undefined, otherwise: number): number =>
    typeof cell === 'object' ? coordinate(cell) : otherwise;
  const points = rows.map((row, index): Point => [place(row[0], index + 1), place(row.at(-1), 0)]);
  const say = (cell: Cell | undefined, { unit, places }: typeof up): string =>
    typeof cell === 'object' ? formatValue(cell, unit, style, places) : (cell ?? '');
  const quantity = up.quantity ?? 'fv';
  return {
    description: `${up.label}, for each row of the table.`,
    x: { unit: across.unit },
    y: { unit: up.unit },
    marks: [
      { type: 'line', quantity, points, label: up.label.replace(' ', '\n') },
      { type: 'dots', quantity, points: points.slice(-1) },
    ],
    stops: points.map(([x]) => x),
    readout: (stop) => `${across.label} ${say(rows[stop]?.[0], across)}: ${say(rows[stop]?.at(-1), up)}.`,
  };
}
