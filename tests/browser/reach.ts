/**
 * Runs in the page, and gives it `reach`: what a reader can see of an example at each place to which it is scrolled.
 * A thing is seen when all of it is on the screen and nothing lies over it.
 */
export function addReach() {
  function isSeen(element) {
    const { left, right, top, bottom, height } = element.getBoundingClientRect();
    // Clear of a slider's round ends.
    const inset = element.matches('input') ? height / 2 : 3;
    const points = [left + inset, (left + right) / 2, right - inset].flatMap((x) =>
      [top + 3, bottom - 3].map((y) => [x, y]),
    );
    // KaTeX's unseen struts reach over the lines next to them.
    const topmost = ([x, y]) => document.elementsFromPoint(x, y).find((each) => !each.closest('.katex'));
    return height > 0 && points.every((point) => element.contains(topmost(point) ?? null));
  }

  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

  function partsOf(example) {
    const all = (selector) => [...example.querySelectorAll(selector)];
    return {
      lines: all('.formula-lines, .step'),
      sliders: all('[data-for]'),
      answer: example.querySelector('[data-result]'),
    };
  }

  function scrollTo(element, y) {
    element.scrollIntoView({ block: 'nearest' });
    scrollBy(0, element.getBoundingClientRect().top - y);
  }

  const nameOf = (element) => element.dataset.for ?? element.textContent.slice(0, 40);
  window.reach = { isSeen, frame, partsOf, scrollTo, nameOf };
}
