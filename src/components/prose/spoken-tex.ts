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
  [/start subscript,/g, 'sub'],
  [/, end subscript/g, ''],
  [/approximately equals/g, 'is about'],
];

/** A formula in words, for screen readers, which often skip typeset maths. */
export function spokenTex(tex: string, options: KatexOptions): string {
  // KaTeX would spell out the words of a \text.
  const words: string[] = [];
  const bare = tex.replace(/\\text\{([^{}]*)\}/g, (_, text: string) => `\\text{@${words.push(text) - 1}}`);
  const spoken = renderA11yString(bare, options).replace(
    /start text, @, (\d+), end text/g,
    (_, index: string) => words[Number(index)] ?? '',
  );
  return REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), spoken);
}
