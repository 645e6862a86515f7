import katex from 'katex';
import { flatten } from './flatten.ts';

/** KaTeX options that allow our colours and slots, and no other command that writes HTML. */
export const OPTIONS: katex.KatexOptions = {
  trust: ({ command }) => command === '\\htmlData',
  strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
};

/**
 * KaTeX lifts a fraction's parts and a power by relative positioning, and each positioned box is one more layer
 * to paint on every slider move. These boxes have no height, so a pair of margins does the same. See maths.css.
 */
function withoutLayers(html: string): string {
  return html
    .replace(/style="top:-([\d.]+em);/g, 'style="margin-block:-$1 $1;')
    .replaceAll('style="top:', 'style="position:relative;top:');
}

const SEAM = '</span><span class="katex-base">';

/**
 * KaTeX cuts a line into pieces after every sign. Those inside a bracket are joined again. A step's pieces are plain
 * inline text (maths.css), so the cuts that are left need marking as places to wrap.
 */
function wrappingOutsideBrackets(html: string): string {
  let depth = 0;
  return html.split(SEAM).reduce((line, piece, index, pieces) => {
    const before = pieces[index - 1]?.replace(/<[^>]*>/g, '') ?? '';
    depth += before.split(/[([]/).length - before.split(/[)\]]/).length;
    return line + (depth > 0 ? '' : '</span><wbr><span class="katex-base">') + piece;
  });
}

/** Without MathML: the spoken form stands in for it, and half as many nodes need keeping in step. */
export function typeset(tex: string, macros?: Record<string, string>): string {
  const html = katex.renderToString(tex, { ...OPTIONS, macros, output: 'html' });
  return wrappingOutsideBrackets(withoutLayers(html)).replace('>', ' translate="no">');
}

export const typesetFlat = (tex: string): string => flatten(typeset(tex));
