import { sample } from '../sweep.ts';
import { expect, LESSONS, open, PAGES, test } from './site.ts';

const PRIMERS = PAGES.filter(({ path }) => path.startsWith('/primers/'));
const FIRST = '/lessons/simple-vs-compound/';
const done = (task) => expect(task).toHaveAttribute('data-done');

/** Sets inputs with the card's own fields. A timeline's rows have no one field, so a link sets those. */
async function enter(page, example, way) {
  const field = (name) => example.locator(`:is(input[type=text], textarea, select)[name="${name}"]`);
  const counts = await Promise.all(Object.keys(way).map((name) => field(name).count()));
  if (counts.includes(0)) {
    const id = await example.getAttribute('data-example');
    const query = new URLSearchParams(Object.entries(way).map(([name, text]) => [`${id}.${name}`, text]));
    return open(page, `${new URL(page.url()).pathname}?${query}#${id}`);
  }
  for (const [name, text] of Object.entries(way)) {
    if (await field(name).evaluate(({ tagName }) => tagName === 'SELECT'))
      await field(name).selectOption(text);
    else await field(name).fill(text);
  }
}

for (const { path, examples } of sample([...LESSONS, ...PRIMERS], 2))
  test(`every checked task of ${path} can be completed`, async ({ page }) => {
    await open(page, path);
    const count = await page.locator('[data-task]').count();
    expect(count).toBeGreaterThan(0);
    for (const id of examples) {
      const example = page.locator(`[data-example="${id}"]`);
      const tasks = await example.locator('[data-task]').all();
      expect(tasks, `the tasks of “${id}”`).not.toEqual([]);
      for (const [index, task] of tasks.entries()) {
        if (index > 0) await example.getByRole('button', { name: 'Next task' }).click();
        await expect(task).toBeVisible();
        await expect(task).not.toHaveAttribute('data-done');
        await enter(page, example, JSON.parse(await task.getAttribute('data-way')));
        await done(task);
      }
    }
    for (const problem of await page.locator('.by-hand').all()) {
      await problem.scrollIntoViewIfNeeded();
      await expect(problem.locator('astro-island[ssr]')).toHaveCount(0);
      await problem.locator('[name=answer]').fill(await problem.locator('strong[data-figure]').textContent());
      await page.keyboard.press('Enter');
      await done(problem);
    }
    await expect(page.locator('[data-task][data-done]')).toHaveCount(count);
    if (path.startsWith('/lessons/')) {
      await page.reload();
      await expect(page.locator('.lesson-progress')).toContainText(`${count} of ${count} tasks done`);
    }
  });

test('only the reader’s own right work counts, in their number style, and their place is kept', async ({
  page,
}) => {
  await open(page, `${FIRST}?locale=de-DE&cur=EUR`);
  const [example, task] = [page.locator('[data-example=drawer]'), page.locator('#task-half-interest')];
  await expect(task).toContainText(/12\.000\s€/);

  await example.getByRole('button', { name: 'Show me' }).click();
  await expect(example.locator('[data-result=interest]')).toHaveText(/12\.000,00/);
  await expect(task.getByText('Half the time')).toBeVisible();
  await example.getByRole('button', { name: 'Start again' }).click();
  await enter(page, example, { pv: '5.000' });
  await expect(task).toContainText('You also changed something else');

  const problem = page.locator('#task-simple-interest');
  await problem.scrollIntoViewIfNeeded();
  await expect(problem.locator('astro-island[ssr]')).toHaveCount(0);
  await problem.locator('[name=answer]').fill('690');
  await page.keyboard.press('Enter');
  await expect(problem.locator('[data-verdict=wrong]')).toBeVisible();
  await expect(page.locator('[data-done]')).toHaveCount(0);

  await page.locator('#bea-multiplies').evaluate((heading) => heading.scrollIntoView());
  await expect.poll(() => page.evaluate(() => JSON.stringify(localStorage))).toContain('bea-multiplies');
  await open(page, '/lessons/');
  await page.getByRole('link', { name: 'Continue: Simple and compound interest' }).click();
  await expect(page).toHaveURL(/simple-vs-compound\/#bea-multiplies$/);
});
