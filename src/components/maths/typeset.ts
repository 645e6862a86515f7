import katex from 'katex';

/** KaTeX options that allow our colours and slots, and no other command that writes HTML. */
export const OPTIONS: katex.KatexOptions = {
  trust: ({ command }) => command === '\\htmlData',
  strict: (code) => (code === 'htmlExtension' ? 'ignore' : 'error'),
};

/** Without MathML: the spoken form stands in for it, and half as many nodes need keeping in step. */
export function typeset(shape: string): string {
  return katex.renderToString(shape, { ...OPTIONS, output: 'html' });
}
