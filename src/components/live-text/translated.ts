import { options, type VNode } from 'preact';
// Its commit hook runs the layout effects, and must be inside ours, so that they see the mended page.
import 'preact/hooks';

/** Preact's parent, children and DOM node, under the short names that its own add-ons rely on. */
type Rendered = VNode & { __?: Rendered; __k?: (Rendered | null)[]; __e: ChildNode };
const hooks = options as typeof options & { __c?(root: Rendered, queue: unknown[]): void };

interface Child {
  node: ChildNode;
  text?: string;
}

/** What Preact last put in each element. */
const contents = new WeakMap<Node, Child[]>();
const unmounted = new WeakSet<Node>();
let rendered: Rendered[] = [];

const childrenOf = ({ __k }: Rendered): Child[] =>
  (__k ?? []).flatMap((child) => {
    if (typeof child?.type === 'function') return childrenOf(child);
    return child?.__e ? { node: child.__e, text: child.type ? undefined : String(child.props) } : [];
  });

const elementAround = ({ __: parent }: Rendered): Rendered | undefined =>
  !parent || typeof parent.type === 'string' ? parent : elementAround(parent);

const isTranslated = (element: Node): boolean =>
  contents.get(element)?.some(({ node, text }) => {
    const isDisplaced = text === undefined ? !node.parentNode : node.parentNode !== element;
    return isDisplaced && !unmounted.has(node);
  }) ?? false;

const same = (before: Child[], after: Child[]): boolean =>
  before.length === after.length &&
  before.every(({ node, text }, index) => node === after[index]?.node && text === after[index].text);

/** Puts Preact's own nodes back. One that is in its place is not moved, so it keeps the focus. */
function restore(parent: Rendered): void {
  const [element, children] = [parent.__e, childrenOf(parent)];
  for (const other of [...element.childNodes])
    if (!children.some(({ node }) => node === other)) other.remove();
  children.forEach(({ node, text }, index) => {
    if (text !== undefined) node.nodeValue = text;
    const there = element.childNodes[index] ?? null;
    if (there !== node) element.insertBefore(node, there);
  });
}

function mend(vnode: Rendered): void {
  const [before, after] = [contents.get(vnode.__e), childrenOf(vnode)];
  if (before && same(before, after)) return;
  if (isTranslated(vnode.__e)) restore(vnode);
  contents.set(vnode.__e, after);
  // To change the order of words, a translator may have left a copy of this element in its place.
  let inner: Rendered | undefined = vnode;
  while (before && inner && !inner.__e.isConnected) if ((inner = elementAround(inner))) restore(inner);
}

/**
 * A browser's translator swaps text nodes for its own, and Preact goes on writing to those that are gone. After
 * this, an element whose content changes gets Preact's nodes back, to be translated afresh. The rest is left alone.
 */
export function surviveTranslation(): void {
  const { diffed, unmount, __c: commit } = hooks;
  let rendering = false;

  hooks.diffed = (vnode) => {
    rendering = true;
    if (typeof vnode.type === 'string') rendered.push(vnode as Rendered);
    diffed?.(vnode);
  };
  hooks.unmount = (vnode) => {
    const node = (vnode as Rendered).__e;
    if (node?.parentNode) unmounted.add(node);
    unmount?.(vnode);
  };
  hooks.__c = (root, queue) => {
    const elements = [...rendered, elementAround(root)];
    [rendered, rendering] = [[], false];
    for (const element of elements) if (element?.__e) mend(element);
    commit?.(root, queue);
  };

  // Preact would place nodes beside ones that are gone, which throws, or show a text beside its translation.
  const { insertBefore } = Node.prototype;
  Node.prototype.insertBefore = function <Added extends Node>(node: Added, next: Node | null): Added {
    return rendering && isTranslated(this) ? node : (insertBefore.call(this, node, next) as Added);
  };
}
