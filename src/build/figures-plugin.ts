import type { MdastNode, MdastPluginDefinition } from 'satteri';

const DIGITS = String.raw`(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?`;

/** Whatever is written differently in another style: money, a percent, or a number with a separator. */
export const FIGURE = new RegExp(
  String.raw`(\$${DIGITS}|(?<![\w.])(?:${DIGITS}%|(?=\d+[.,]\d)${DIGITS}(?!\.?\d)))`,
);

function computed(written: string): MdastNode {
  const is = written.replace(/[$,%]/g, '');
  const as = written.startsWith('$') ? 'money' : written.endsWith('%') ? 'percent' : 'number';
  const places = String(is.split('.')[1]?.length ?? 0);
  const attributes = Object.entries({ is, as, places }).map(([name, value]) => ({
    type: 'mdxJsxAttribute',
    name,
    value,
  }));
  return { type: 'mdxJsxTextElement', name: 'Computed', attributes, children: [] } as MdastNode;
}

/** Hands "$10,000", "8%" and "0.08" to `<Computed>`, so that they follow the reader's style. */
export const figuresPlugin: MdastPluginDefinition = {
  name: 'figures',
  text(node, context) {
    // A heading's id comes from its words. In a guide page, a plain 1.4 may be a section of a syllabus.
    if (!FIGURE.test(node.value) || context.parent(node).type === 'heading') return;
    const isLesson = /\/content\/(lessons|primers)\//.test(context.fileURL?.pathname ?? '');
    const pieces = node.value
      .split(FIGURE)
      .map((value, index): MdastNode =>
        index % 2 === 1 && (isLesson || /[$%]/.test(value)) ? computed(value) : { type: 'text', value },
      );
    context.replaceNode(node, pieces);
  },
};
