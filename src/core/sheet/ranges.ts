type Place = [row: number, column: number];

const LAST_ROW = 1_048_576;
const A = 'A'.charCodeAt(0);

function placeOf(address: string, rowIfNone = NaN): Place {
  const [, letters = '', row] = /^([A-Z]{1,3})(\d*)$/.exec(address) ?? [];
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - A + 1, 0);
  return [row ? Number(row) : rowIfNone, column];
}

const lettersOf = (column: number): string =>
  column > 0 ? lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(A + ((column - 1) % 26)) : '';

/** The corners of "B1:B4", "B:B" or a lone "B1", whichever way round they were written. */
function corners(reference: string): [top: number, left: number, bottom: number, right: number] {
  const [from = '', to = from] = reference.split(':');
  const [[top, left], [bottom, right]] = [placeOf(from, 1), placeOf(to, LAST_ROW)];
  return [Math.min(top, bottom), Math.min(left, right), Math.max(top, bottom), Math.max(left, right)];
}

/** The addresses in a range that are in use, row by row. A vast range costs no more than the sheet has cells. */
export function addressesIn(reference: string, cells: ReadonlyMap<string, unknown>): string[] {
  const [top, left, bottom, right] = corners(reference);
  const width = right - left + 1;
  const length = width * (bottom - top + 1);
  if (length <= cells.size) {
    return Array.from(
      { length },
      (_, at) => lettersOf(left + (at % width)) + (top + Math.floor(at / width)),
    ).filter((address) => cells.has(address));
  }
  return [...cells.keys()]
    .map((address) => [address, ...placeOf(address)] as const)
    .filter(([, row, column]) => row >= top && row <= bottom && column >= left && column <= right)
    .sort((a, b) => a[1] - b[1] || a[2] - b[2])
    .map(([address]) => address);
}

/** The first cell that a row or column of addresses skips. */
export function firstGap(addresses: string[]): string | undefined {
  const places = addresses.map((address) => placeOf(address));
  const [[row, column] = [0, 0]] = places;
  const isColumn = places.every((place) => place[1] === column);
  if (!isColumn && !places.every((place) => place[0] === row)) return undefined;
  const at = places.findIndex((place, index) => place[0] + place[1] !== row + column + index);
  if (at < 0) return undefined;
  return isColumn ? lettersOf(column) + (row + at) : lettersOf(column + at) + row;
}
