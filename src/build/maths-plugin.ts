import type { MdastNode, MdastPluginDefinition } from 'satteri';

function tex(type: 'mdxJsxFlowElement' | 'mdxJsxTextElement', value: string, after?: string): MdastNode {
  const attribute = (name: string, text: string | null): object => ({
    type: 'mdxJsxAttribute',
    name,
    value: text,
  });
  const attributes = [
    attribute('tex', value),
    ...(after ? [attribute('after', after)] : []),
    ...(type === 'mdxJsxFlowElement' ? [attribute('display', null)] : []),
  ];
  return { type, name: 'Tex', attributes, children: [] } as MdastNode;
}

/** Hands `$$…$$` to the `<Tex>` component, so that prose and examples share one KaTeX and one set of symbols. */
export const mathsPlugin: MdastPluginDefinition = {
  name: 'maths',
  math: ({ value }) => tex('mdxJsxFlowElement', value),
  inlineMath(node, context) {
    // A line may break after any formula, so the formula takes its punctuation with it.
    const next = context.parent(node).children[(context.indexOf(node) ?? 0) + 1];
    const after = next?.type === 'text' ? /^[.,:;?)]+/.exec(next.value)?.[0] : undefined;
    if (after && next?.type === 'text') context.setField(next, 'value', next.value.slice(after.length));
    return tex('mdxJsxTextElement', node.value, after);
  },
};
