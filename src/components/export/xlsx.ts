import writeXlsxFile, { type CellObject, type Feature } from 'write-excel-file/universal';
import { address } from '../../core/export/layout.ts';
import type { SavedCell } from '../../core/export/workbook.ts';
import type { NumberStyle } from '../../core/numbers/style.ts';

const LOOKS: Record<NonNullable<SavedCell['role']>, CellObject> = {
  title: { fontWeight: 'bold', fontSize: 16 },
  note: { fontStyle: 'italic', textColor: '#595959' },
  input: { backgroundColor: '#fff4d6', borderStyle: 'thin', borderColor: '#c9b98a' },
  answer: { fontWeight: 'bold' },
  heading: { fontWeight: 'bold', align: 'right', bottomBorderStyle: 'thin' },
};

/** The file's formats are always in English notation; each program shows them in its reader's own. */
function formatOf({ unit }: SavedCell, { cents, prefix, suffix }: NumberStyle): string | undefined {
  if (unit === 'percent') return '0.00##%';
  if (unit !== 'money') return undefined;
  const quoted = (sign: string): string => sign && `"${sign}"`;
  return `${quoted(prefix)}#,##0${cents ? `.${'0'.repeat(cents)}` : ''}${quoted(suffix)}`;
}

function toCell(cell: SavedCell, style: NumberStyle): CellObject {
  const look = cell.role && LOOKS[cell.role];
  if (cell.text !== undefined) return { ...look, type: String, value: cell.text };
  const format = formatOf(cell, style);
  return cell.formula
    ? { ...look, format, type: 'Formula', value: cell.formula }
    : { ...look, format, type: Number, value: cell.value?.toNumber() };
}

/** The library saves a formula without its value, which leaves the cell blank in Protected View and previews. */
function savedValues(rows: SavedCell[][]): Feature<Blob> {
  const values = new Map(
    rows.flatMap((row, down) => row.map(({ value }, across) => [address(across, down + 1), value] as const)),
  );
  const transform = (xml: string): string =>
    xml.replace(/<c r="(\w+)"[^>]*><f>[^<]*<\/f>/g, (cell, at: string) => {
      const value = values.get(at);
      return value ? `${cell}<v>${value.toNumber()}</v>` : cell;
    });
  return { files: { transform: { 'xl/worksheets/sheet{id}.xml': { transform } } } };
}

export function toXlsx(rows: SavedCell[][], style: NumberStyle): Promise<Blob> {
  const count = rows.reduce((most, row) => Math.max(most, row.length), 5);
  const columns = Array.from({ length: count }, (_, at) => ({ width: at ? (count > 5 ? 16 : 22) : 36 }));
  return writeXlsxFile(
    rows.map((row) => row.map((cell) => toCell(cell, style))),
    { sheet: 'Example', columns },
    { features: [savedValues(rows)] },
  ).toBlob();
}
