export interface Token {
  kind: 'number' | 'cell' | 'name' | 'sign';
  /** In capitals and plain characters; a cell has no "$", and a number's decimal mark is as typed. */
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
    .replace(/[a-z]/g, (letter) => letter.toUpperCase());
}

const pattern = (marks: string): RegExp =>
  new RegExp(
    [
      String.raw`(?<number>(?:\d+(?:[${marks}]\d+|\.)?|[${marks}]\d+)(?:E[+-]?\d+)?)`,
      String.raw`(?<cell>\$?[A-Z]{1,3}\$?[1-9]\d{0,6}(?![\w.]|\s*\())`,
      String.raw`(?<name>[\p{L}_][\p{L}\w.]*)`,
      String.raw`(?<sign><>|[<>]=|\S)`,
    ].join('|'),
    'gu',
  );
const WITH_POINT = pattern('.');
const WITH_EITHER = pattern('.,');

/** Splits any text, however malformed, so that a half-typed formula can be coloured too. */
export function tokenise(formula: string, decimalComma: boolean): Token[] {
  return [...plainCharacters(formula).matchAll(decimalComma ? WITH_EITHER : WITH_POINT)].map((match) => {
    const kind = (['number', 'cell', 'name'] as const).find((name) => match.groups?.[name]) ?? 'sign';
    const text = kind === 'cell' ? match[0].replaceAll('$', '') : match[0];
    return { kind, text, start: match.index, end: match.index + match[0].length };
  });
}
