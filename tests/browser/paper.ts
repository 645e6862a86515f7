const pixels = (millimetres) => Math.floor((millimetres / 25.4) * 96);

/** The printable area of each paper in CSS pixels, inside the margins of styles/print.css. */
export const PAPERS = {
  A4: { width: pixels(210 - 30), height: pixels(297 - 30) },
  Letter: { width: pixels(215.9 - 30), height: pixels(279.4 - 30) },
};

export async function layOutOn(page, paper) {
  await page.emulateMedia({ media: 'print' });
  await page.setViewportSize(PAPERS[paper]);
  await page.evaluate(() => document.fonts.ready);
}

/** What a printer would cut: anything too wide for its place, and anything of `whole` that a page's end could split. */
export function printFaults(page, whole) {
  return page.evaluate((selector) => {
    const name = (element) => `${element.className}: ${element.textContent.slice(0, 50)}`;
    const tooWide = [...document.querySelectorAll('main :is(.katex-base, table)')].filter((element) => {
      const place = element.closest('.maths-box, .data-table, main').getBoundingClientRect();
      // What is inside an inline piece can reach past its box.
      const content = new Range();
      content.selectNodeContents(element);
      return (
        Math.max(...[element, content].map((each) => each.getBoundingClientRect().right)) > place.right + 1
      );
    });
    const kept = (element) =>
      element !== null &&
      ((getComputedStyle(element).breakInside === 'avoid' && element.offsetHeight <= innerHeight) ||
        kept(element.parentElement));
    const printed = [...document.querySelectorAll(selector)].filter((each) => each.offsetHeight);
    if (printed.length === 0) return [`nothing printed matches ${selector}`];
    const split = printed.filter((each) => !kept(each));
    return [...tooWide.map((each) => `cut ${name(each)}`), ...split.map((each) => `split ${name(each)}`)];
  }, whole);
}

export async function pageCount(page, format) {
  return (await page.pdf({ format })).toString('latin1').match(/\/Type\s*\/Page\b/g).length;
}
