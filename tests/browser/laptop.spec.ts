import { sample } from '../sweep.ts';
import { addReach } from './reach.ts';
import { expect, LESSONS, open, PAGES, samplePages, test } from './site.ts';

// What a Chromebook's browser has left for the page.
test.use({ viewport: { width: 1366, height: 650 } });

/** Runs in the page. Scrolls through each example, and lists what is covered or missing on the way. */
async function faultsOnTheWay() {
  const { isSeen, frame, partsOf, nameOf } = window.reach;
  const header = document.querySelector('.site-header')?.offsetHeight ?? 0;
  const isOnScreen = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return top >= header && bottom <= innerHeight;
  };
  // A timeline's rows have sliders only in a phone's dock.
  const isForDock = ({ dataset }) => dataset.for.startsWith('flows.');
  const faults = new Set();
  for (const example of document.querySelectorAll('[data-example]')) {
    const { lines, sliders, answer } = partsOf(example);
    const fault = (what, element) => faults.add(`${example.id}: ${what}: ${nameOf(element)}`);
    const unseen = new Set([...lines, ...sliders.filter((slider) => !isForDock(slider))]);
    const { top, bottom } = example.querySelector('.card-body').getBoundingClientRect();
    const end = scrollY + bottom;
    for (let y = scrollY + top - innerHeight + 130; y < end; y += 230) {
      scrollTo(0, y);
      await frame();
      for (const part of [...unseen].filter(isSeen)) unseen.delete(part);
      for (const line of lines) if (isOnScreen(line) && !isSeen(line)) fault('covered', line);
      const slider = sliders.find(isSeen);
      if (slider && !isSeen(answer)) fault('no answer in view', slider);
    }
    for (const part of unseen) fault('never seen', part);
  }
  return [...faults];
}

const OTHERS = PAGES.filter((each) => !LESSONS.includes(each) && each.examples.length > 0);
for (const { path } of [...sample(LESSONS, 3, 1), ...samplePages(OTHERS, 1, 1)]) {
  test(`on a laptop, nothing covers the working of ${path}, and a slider has the answer in view`, async ({
    page,
  }) => {
    await page.addInitScript(addReach);
    await open(page, path);
    await expect.poll(() => page.evaluate(faultsOnTheWay)).toEqual([]);
  });
}
