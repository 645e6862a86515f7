export interface Token {
  kind: 'number' | 'reference' | 'name' | 'sign';
  /** In capitals and plain characters; a cell or a range has no "$", and a number's decimal mark is as typed. */
  text: string;
  /** Where it stands in the formula as typed. */
  start: number;
  end: number;
}

/** What arrives when a formula is copied from a book or typed on a phone. Each keeps its place in the text. */
function plainCharacters(formula: string): string {
  return formula
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u2010-\u2015−]/g, '-')
    .replace(/[\u00ad\u200b-\u200f\u2060]/g, ' ')
    .replaceAll('×', '*')
    .replaceAll('÷', '/')
    .replace(/[a-zà-öø-þ]/g, (letter) => letter.toUpperCase());
}

const COLUMN = String.raw`\$?[A-Z]{1,3}`;
const CELL = String.raw`${COLUMN}\$?[1-9]\d{0,6}`;

const pattern = (marks: string, grouped = ''): RegExp =>
  new RegExp(
    [
      String.raw`(?<number>${grouped}(?:\d+(?:[${marks}]\d+|\.)?|[${marks}]\d+)(?:E[+-]?\d+)?)`,
      String.raw`(?<reference>(?:${CELL}(?: *: *${CELL})?|${COLUMN}:${COLUMN})(?![\w.]|\s*\())`,
      String.raw`(?<name>[\p{L}_][\p{L}\w.]*)`,
      String.raw`(?<sign><>|[<>]=|\S)`,
    ].join('|'),
    'gu',
  );
const WITH_POINT = pattern('.');
const WITH_EITHER = pattern('.,', String.raw`[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?(?![\dE])|`);

/** Splits a spreadsheet formula, however malformed, so that a half-typed formula can be coloured too. */
export function tokenise(formula: string, decimalComma: boolean): Token[] {
  return [...plainCharacters(formula).matchAll(decimalComma ? WITH_EITHER : WITH_POINT)].map((match) => {
    const kind = (['number', 'reference', 'name'] as const).find((name) => match.groups?.[name]) ?? 'sign';
    const text = kind === 'reference' ? match[0].replace(/[$ ]/g, '') : match[0];
    return { kind, text, start: match.index, end: match.index + match[0].length };
  });
}
