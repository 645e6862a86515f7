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

/** Without MathML: the spoken form stands in for it, and half as many nodes need keeping in step. */
export function typeset(tex: string, macros?: Record<string, string>): string {
  const html = withoutLayers(katex.renderToString(tex, { ...OPTIONS, macros, output: 'html' }));
  // A step's pieces are plain inline text (maths.css), so the places where it may wrap need marking.
  return html.replaceAll('</span><span class="katex-base">', '</span><wbr><span class="katex-base">');
}

export const typesetFlat = (tex: string): string => flatten(typeset(tex));
