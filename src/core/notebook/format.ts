import { refuse } from '../refusal.ts';

export const VERSION = 1;
export const MOST = { cells: 100, bytes: 200_000, fileBytes: 2_000_000, title: 200, problems: 20 };

/** A teacher's page. Its cells are kept as they came, so that one which cannot be read is still saved and sent on. */
export interface Notebook {
  version: number;
  title: string;
  cells: unknown[];
}

export const TOO_LARGE = `This notebook is too large: it may hold up to ${MOST.bytes / 1000} kB. Split it in two.`;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JSON's value, or nothing where it is not JSON. */
export function parsed(json: string | null): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return undefined;
  }
}

export function refuseLater(version: unknown): void {
  if (Number(version) > VERSION)
    refuse(
      `This notebook was made by a later version of Compound Notebook (format ${Number(version)}). Reload the page while you are online, or ask for the site to be updated.`,
    );
}

/** No cell is nested this far, and writing one that is could overflow the stack. */
const DEEPEST = 12;
const isShallow = (value: unknown, depth = 0): boolean =>
  typeof value !== 'object' ||
  value === null ||
  (depth < DEEPEST && Object.values(value).every((inner) => isShallow(inner, depth + 1)));

export function asNotebook(given: unknown): Notebook {
  if (!isRecord(given)) refuse('This is not a notebook. A notebook is a file that was saved from this page.');
  const { version, title, cells } = given;
  const number = typeof version === 'number' || typeof version === 'string' ? Number(version) : NaN;
  refuseLater(number);
  if (number !== VERSION) refuse(`This is not a notebook: it should have "version": ${VERSION}.`);
  if (!Array.isArray(cells)) refuse('This is not a notebook: it has no list of cells.');
  if (cells.length > MOST.cells)
    refuse(`This notebook is too large: it has ${cells.length} cells, and the most is ${MOST.cells}.`);
  return {
    version: VERSION,
    title: typeof title === 'string' ? title.slice(0, MOST.title) : '',
    cells: cells.map((cell) => (isShallow(cell) ? cell : null)),
  };
}

/** Reads the JSON of a link or a saved file, or refuses. */
export function readNotebook(json: string): Notebook {
  const given = parsed(json.replace(/^\ufeff/, ''));
  if (given === undefined && json.trimStart().startsWith('{'))
    refuse('This notebook is damaged or cut short, so it cannot be read. Ask for it to be sent again.');
  return asNotebook(given);
}

export const titleOf = ({ title }: Pick<Notebook, 'title'>): string => title.trim() || 'Untitled notebook';
