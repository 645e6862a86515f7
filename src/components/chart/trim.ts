/** Takes away an element's `translate(x,y)`, and says what it was. */
function takeShift(element: Element): [number, number] {
  const [x = 0, y = 0] = (element.getAttribute('transform')?.match(/-?[\d.]+(?:e-?\d+)?/g) ?? []).map(Number);
  element.removeAttribute('transform');
  return [x, y];
}

/** Plot places each tick by a transform, and the browser goes through every transform on the page at each move. */
function placeTicks(axis: Element): void {
  const [left, top] = takeShift(axis);
  for (const tick of axis.children) {
    const [x, y] = takeShift(tick);
    const lines = tick.children.length > 0 ? [...tick.children] : [tick];
    for (const line of lines) line.setAttribute('x', (left + x).toFixed(1));
    const [first = tick] = lines;
    first.setAttribute('dy', first.getAttribute('y') ?? '0');
    first.setAttribute('y', (top + y).toFixed(1));
  }
}

/** Fits Plot's SVG to the page. Our style sheet replaces Plot's, and axe rejects the labels that it puts on groups. */
export function trim(svg: Element): void {
  svg.querySelector('style')?.remove();
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  svg.setAttribute('aria-hidden', 'true');
  svg.querySelectorAll('.axis').forEach(placeTicks);
}
