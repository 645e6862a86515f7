import renderA11yString from 'katex/contrib/render-a11y-string';
import type { KatexOptions } from 'katex';

/** KaTeX's wording, brought into line with the examples' own (core/expression/spoken.ts). */
const REWORDINGS: [RegExp, string][] = [
  [/(?<=\d), point, (?=\d)/g, '.'],
  [/(?<=\d), comma, (?=\d)/g, ''],
  [/start text, (.*?), end text/g, '$1'],
  [/(?<=\b[a-zA-Z]), (?=[a-zA-Z]\b)/g, ' '],
  [/left (parenthesis|bracket)/g, 'open bracket'],
  [/right (parenthesis|bracket)/g, 'close bracket'],
  [/start superscript,/g, 'to the power'],
  [/end superscript/g, 'end of power'],
  [/, start subscript, (?=[a-z]{2,}, end subscript)/g, ' '],
  [/start subscript,/g, 'sub'],
  [/, end subscript/g, ''],
  [/approximately equals/g, 'is about'],
  [/\\@cdots|(?<=, )dots\b/g, 'and so on'],
];

/** A formula in words, for screen readers, which often skip typeset maths. */
export function spokenTex(tex: string, options: KatexOptions): string {
  // KaTeX would spell out the words of a \text.
  const words: string[] = [];
  const setAside = (written: string): string =>
    written.replace(/\\text\{([^{}]*)\}/g, (_, text: string) => `\\text{@${words.push(text) - 1}}`);
  const macros = Object.fromEntries(
    Object.entries(options.macros ?? {}).map(([name, macro]) => [name, setAside(String(macro))]),
  );
  const spoken = renderA11yString(setAside(tex), { ...options, macros }).replace(
    /start text, @, (\d+), end text/g,
    (_, index: string) => words[Number(index)] ?? '',
  );
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), spoken);
}
