import type { MdastNode, MdastPluginDefinition } from 'satteri';

/** Widgets, which are wider than the prose, and exports, which must stay at the top level. */
const APART = ['Embed', 'Example', 'Guess', 'Sheet', 'mdxjsEsm', 'yaml'];

const standsApart = (node: MdastNode): boolean =>
  APART.includes(node.type === 'mdxJsxFlowElement' ? (node.name ?? '') : node.type);

/**
 * Wraps each run of prose between widgets in one element. The browser can then pass over it whole when it
 * repaints an example; with a long lesson's paragraphs loose, that was half the cost of a slider move.
 */
export const passagesPlugin: MdastPluginDefinition = {
  name: 'passages',
  before(root, context) {
    const children: MdastNode[] = [];
    let passage: MdastNode[] | undefined;
    for (const node of root.children as MdastNode[]) {
      if (standsApart(node)) {
        children.push(node);
        passage = undefined;
      } else if (passage) {
        passage.push(node);
      } else {
        passage = [node];
        const attributes = [{ type: 'mdxJsxAttribute', name: 'class', value: 'passage' }];
        children.push({ type: 'mdxJsxFlowElement', name: 'div', attributes, children: passage } as MdastNode);
      }
    }
    context.setField(root, 'children', children);
  },
};
