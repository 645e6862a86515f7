// What Chromium does to paint a lesson. These read Blink's own trace events and layer list, which change between
// releases, so each figure comes with a control that shows whether the reading still tells.
import { browser } from './rig.mjs';

/** How often 20 moves sort the page into layers again. A drag should need next to none. */
export async function layerSorts({ page, example }) {
  const slider = example.locator('[data-for="rate"]');
  const sortsIn = async (fades) => {
    await browser.startTracing(page, { categories: ['blink'] });
    await slider.evaluate(async (element, fading) => {
      for (let move = 0; move < 20; move++) {
        element.value = 7.5 - (move % 5) * 0.5;
        element.dispatchEvent(new Event('input'));
        if (fading) element.style.opacity = element.value / 10;
        await new Promise(requestAnimationFrame);
      }
    }, fades);
    const { traceEvents } = JSON.parse(await browser.stopTracing());
    return traceEvents.filter(({ name }) => name === 'PaintArtifactCompositor::Update').length;
  };
  await slider.dispatchEvent('pointerdown');
  return { dragged: await sortsIn(false), faded: await sortsIn(true) };
}

/** The owner of each large layer. There should be one for the page, and one for each example. */
export async function layers({ page, session }) {
  let large = [];
  session.on('LayerTree.layerTreeDidChange', ({ layers = [] }) => {
    large = layers.filter(({ drawsContent, width, height }) => drawsContent && width > 600 && height > 300);
  });
  await session.send('LayerTree.enable');
  const owner = async ({ backendNodeId }) => {
    if (!backendNodeId) return 'unnamed';
    const { nodeName, attributes = [] } = (await session.send('DOM.describeNode', { backendNodeId })).node;
    const place = attributes.indexOf('data-example');
    return place < 0 ? nodeName : attributes[place + 1];
  };
  // The list is sent only when a frame is drawn.
  const ownersAfterScroll = async () => {
    await page.mouse.wheel(0, 2);
    await page.waitForTimeout(1000);
    return Promise.all(large.map(owner));
  };
  const owners = await ownersAfterScroll();
  await page.locator('#contents').evaluate((sidebar) => (sidebar.style.zIndex = 'auto'));
  return { owners, split: await ownersAfterScroll() };
}
