import type { NumberStyle } from '../numbers/style.ts';
import { attempt, refuse } from '../refusal.ts';
import { type Input, type InputOptions, type Inputs, readGiven, type Texts, type Values } from './input.ts';

/**
 * A list of rows. In a link each cell but the first follows its column's name, and a cell that is assumed is left
 * out: "-900at0_250at1count4". With spaces and semicolons, that is also how a person types it.
 */
export interface Rows<Columns extends Inputs = Inputs> extends Input<Values<Columns>[]> {
  columns: Columns;
  /** What a message calls one of them: "Row 3". */
  noun: string;
  most: number;
  /** Link form as rows with every cell, and back. */
  split(text: string): Texts[];
  join(rows: Texts[]): string;
  /** Reads rows as a program gives them. */
  readList(given: unknown[], style: NumberStyle): string;
  /** Reads the rows that it can, and says what is wrong with each of the others. */
  readSome(typed: string, style: NumberStyle): { text: string; bad: { line: string; message: string }[] };
}

export const hasRows = (input: Input | undefined): input is Rows => input !== undefined && 'columns' in input;

const LONGEST_ROW = 450;

interface RowsOptions<Columns> extends InputOptions, Pick<Rows, 'kind' | 'noun' | 'most'> {
  columns: Columns;
  /** What a person writes for a column whose name is not a word. */
  words?: Texts;
}

export function rows<Columns extends Inputs>({
  words = {},
  ...options
}: RowsOptions<Columns>): Rows<Columns> {
  const { label, noun, most } = options;
  const columns = Object.entries(options.columns);
  const names = Object.keys(options.columns);
  const tagged = names.slice(1).map((name) => `(?:(?:${words[name] ?? name}|${name})(.*?))?`);
  const pattern = new RegExp(`^(.*?)${tagged.join('')}$`, 's');

  function cellsOf(line: string): Record<string, string | undefined> {
    const found = pattern.exec(line)?.slice(1) ?? [];
    const cells = found.map((cell) => cell?.trim().replace(/,$/, ''));
    return Object.fromEntries(names.map((name, at) => [name, at ? cells[at] : cells[at] || undefined]));
  }

  function readRow(given: unknown, index: number, style: NumberStyle): Texts {
    const reading = attempt(() => {
      if (typeof given === 'string' && given.length > LONGEST_ROW) refuse('That is too long.');
      return readGiven(options.columns, typeof given === 'string' ? cellsOf(given) : given, style, 'a row');
    });
    return reading.ok ? reading.value : refuse(`${noun} ${index + 1}: ${reading.message}`);
  }

  function limited<Row>(list: Row[]): Row[] {
    if (list.length === 0)
      refuse(`“${label}” needs at least one row, such as ${options.sample.split('_')[0]}.`);
    return list.length > most
      ? refuse(`“${label}” takes up to ${most} rows, and this has ${list.length}.`)
      : list;
  }

  const linesOf = (typed: string): string[] => limited(typed.split(/[_;\n]/).filter((line) => line.trim()));

  /** The cells that are not assumed. A row of nothing else keeps its second, so that it is not empty. */
  function stated(row: Texts): [string, Input][] {
    const some = columns.filter(([name, { fallback }]) => (row[name] ?? fallback) !== fallback);
    return some.length > 0 ? some : columns.slice(1, 2);
  }

  const join = (list: Texts[]): string =>
    list
      .map((row) =>
        stated(row)
          .map(([name, { fallback }]) => (name === names[0] ? '' : name) + (row[name] ?? fallback))
          .join(''),
      )
      .join('_');

  const split = (text: string): Texts[] =>
    text
      .split('_')
      .map(cellsOf)
      .map((cells) =>
        Object.fromEntries(columns.map(([name, { fallback }]) => [name, cells[name] ?? fallback ?? ''])),
      );

  const readList = (given: unknown[], style: NumberStyle): string =>
    join(Array.from(limited(given), (row, index) => readRow(row, index, style)));

  return {
    ...options,
    split,
    join,
    readList,
    read: (typed, style) => readList(linesOf(typed), style),
    readSome(typed, style) {
      const readings = linesOf(typed).map((line, index) => ({
        line,
        ...attempt(() => readRow(line, index, style)),
      }));
      return {
        text: join(readings.flatMap((reading) => (reading.ok ? [reading.value] : []))),
        bad: readings.flatMap((reading) => (reading.ok ? [] : [reading])),
      };
    },
    show: (text, style) =>
      split(text)
        .map((row) =>
          stated(row)
            .map(
              ([name, { show }]) =>
                (name === names[0] ? '' : `${words[name] ?? name} `) + show(row[name] ?? '', style),
            )
            .join(', '),
        )
        .join('; '),
    value: (text) =>
      split(text).map(
        (row) =>
          Object.fromEntries(
            columns.map(([name, { value }]) => [name, value(row[name] ?? '', row)]),
          ) as Values<Columns>,
      ),
  };
}
