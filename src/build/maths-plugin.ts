import type { MdastNode, MdastPluginDefinition } from 'satteri';

function tex(type: 'mdxJsxFlowElement' | 'mdxJsxTextElement', value: string): MdastNode {
  const attribute = (name: string, text: string | null): object => ({
    type: 'mdxJsxAttribute',
    name,
    value: text,
  });
  const attributes = [
    attribute('tex', value),
    ...(type === 'mdxJsxFlowElement' ? [attribute('display', null)] : []),
  ];
  return { type, name: 'Tex', attributes, children: [] } as MdastNode;
}

/** Hands `$$…$$` to the `<Tex>` component, so that prose and examples share one KaTeX and one set of symbols. */
export const mathsPlugin: MdastPluginDefinition = {
  name: 'maths',
  math: ({ value }) => tex('mdxJsxFlowElement', value),
  inlineMath: ({ value }) => tex('mdxJsxTextElement', value),
};
