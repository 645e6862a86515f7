/** Sets the text of an element that holds nothing else. Changing its text node is cheaper than replacing it. */
export function setText(element: Element | undefined, text: string): void {
  const node = element?.firstChild;
  if (!node) element?.append(text);
  else if (node.nodeValue !== text) node.nodeValue = text;
}
