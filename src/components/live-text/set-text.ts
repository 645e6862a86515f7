const written = new WeakMap<Element, string>();

/** Sets the text of an element that holds nothing else. Changing its text node is cheaper than replacing it. */
export function setText(element: Element | undefined, text: string): void {
  if (!element) return;
  const node = element.firstChild;
  if (node?.nodeName === '#text' && !node.nextSibling) {
    if (node.nodeValue !== text) node.nodeValue = text;
  } else if (written.get(element) !== text || !node) {
    // It is empty, or a translator has been here. A translation stays for as long as it is true.
    element.textContent = text;
  }
  written.set(element, text);
}
