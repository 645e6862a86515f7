import { place } from './place.ts';

const SVG = 'http://www.w3.org/2000/svg';

/** Takes away an element's `translate(x,y)`, and says what it was. */
function takeShift(element: Element): [number, number] {
  const [x = 0, y = 0] = (element.getAttribute('transform')?.match(/-?[\d.]+(?:e-?\d+)?/g) ?? []).map(Number);
  element.removeAttribute('transform');
  return [x, y];
}

/** Plot places text by transforms, and one that changes makes the browser sort the whole page into layers again. */
function placeByCoordinates(text: Element, [left, top]: [number, number]): void {
  const [x, y] = takeShift(text);
  const first = text.firstElementChild ?? text;
  first.setAttribute('dy', first.getAttribute('y') ?? '0');
  place(text, left + x, top + y);
}

/** Leaves a group's only child in its place, with what the style sheet cannot know. */
function unwrap(group: Element): void {
  const child = group.firstElementChild as Element;
  for (const { name, value } of [...group.attributes])
    if (name === 'class' || name === 'text-anchor') child.setAttribute(name, value);
  group.replaceWith(child);
}

function retag(mark: Element, tag: string): void {
  if (mark.localName === tag) return;
  const other = mark.ownerDocument.createElementNS(SVG, tag);
  other.setAttribute('class', 'mark');
  mark.replaceWith(other);
}

/** Unseen, and as large as the figure. Painted in one run with the moving marks, it keeps their bounds the same. */
function backdrop(svg: Element): Element {
  const rect = svg.ownerDocument.createElementNS(SVG, 'rect');
  rect.setAttribute('width', '100%');
  rect.setAttribute('height', '100%');
  rect.setAttribute('fill', 'transparent');
  return rect;
}

/** Fits Plot's SVG to the page. Our style sheet replaces Plot's, and axe rejects the labels that it puts on groups. */
export function fitSvg(svg: Element, markTags: string[]): void {
  svg.querySelector('style')?.remove();
  for (const group of svg.querySelectorAll('[aria-label]')) group.removeAttribute('aria-label');
  svg.setAttribute('aria-hidden', 'true');
  for (const group of svg.querySelectorAll('g')) {
    if (group.firstElementChild?.localName !== 'text') continue;
    const shift = takeShift(group);
    for (const text of group.children) placeByCoordinates(text, shift);
  }
  svg.querySelectorAll('.mark, .label').forEach(unwrap);
  svg.querySelectorAll('.mark').forEach((mark, index) => retag(mark, markTags[index] ?? 'path'));
  svg.querySelector('.baseline')?.after(backdrop(svg));
}
