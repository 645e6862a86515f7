// Opens a page in Chromium, drags its first example's slider, and reads the browser's own counters.
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { siteServer } from '../bin/server.mjs';
import { findBrowser } from '../scripts/browser.mjs';

export const browser = await chromium.launch({ executablePath: findBrowser({ whole: true }) });

export async function serve(folder) {
  const server = siteServer(folder).listen(0, '127.0.0.1').unref();
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}`;
}

/** Runs in the page. Swings the slider over ten places, and gives the share of moves that numbers and chart followed. */
async function swing(example, { moves, paint }) {
  const slider = example.querySelector('[data-for="rate"]') ?? example.querySelector('[data-for]');
  const [least, notch] = [Number(slider.min), Number(slider.step)];
  const stride = notch * Math.max(1, Math.round((slider.max - least) / notch / 40));
  const seen = () => ['[data-result]', '[data-chart]'].map((part) => example.querySelector(part).innerHTML);
  let [before, followed] = [seen(), 0];
  for (let move = 0; move < moves; move++) {
    slider.value = least + stride * (8 + Math.abs((move % 20) - 10));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    if (paint || move % 50 === 0) await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    else await Promise.resolve();
    const now = seen();
    if (now.every((part, index) => part !== before[index])) followed++;
    before = now;
  }
  return followed / moves;
}

/** Hands `measure` a page that has been dragged a little and has come to rest. */
export async function onPage(url, measure) {
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
  await page.goto(url);
  const example = page.locator('[data-example][data-ready]:has([data-for]):has([data-chart])').first();
  await example.evaluate((element) => element.scrollIntoView());
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable');
  const rig = {
    page,
    example,
    session,
    drag: (moves, paint = true) => example.evaluate(swing, { moves, paint }),
    counter: async (name) =>
      (await session.send('Performance.getMetrics')).metrics.find((each) => each.name === name).value,
  };
  await rig.drag(20);
  await page.waitForTimeout(500);
  const outcome = await measure(rig);
  await page.close();
  return outcome;
}

/** Milliseconds of main-thread work for one move, with the CPU slowed `slowdown` times. */
export function costOfMove(url, slowdown, moves = 60) {
  return onPage(url, async ({ session, drag, counter }) => {
    await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
    const start = await counter('TaskDuration');
    const followed = await drag(moves);
    const cost = (((await counter('TaskDuration')) - start) * 1000) / moves;
    if (followed < 0.95) throw new Error(`${url} followed only ${Math.round(100 * followed)}% of the moves.`);
    return cost;
  });
}
