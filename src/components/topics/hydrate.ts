import preactHydrator from '@astrojs/preact/client.js';
import { currentAddress } from '../browser/address.ts';
import { examplesReady } from '../browser/examples-ready.ts';
import { prerequisites } from '../browser/prerequisites.ts';
import { surviveTranslation } from '../live-text/translated.ts';
import { loadModels } from './models.ts';
import { stringsIn } from './named.ts';

surviveTranslation();

const page = document.documentElement.dataset;

const parsed = new Promise((resolve) => {
  if (document.readyState === 'loading') document.addEventListener('readystatechange', resolve);
  else resolve(undefined);
});

/** On a lesson that opened at its top, the first example has the connection to itself. See site/Opening.astro. */
const firstExample = (): Element | null =>
  'opening' in page ? document.querySelector('[data-example]') : null;
const opened = parsed.then(async () => {
  const first = firstExample();
  if (first) await examplesReady(`#${first.id}`);
  delete page.opening;
});

/** The models of the page's examples, which check a link together, and the topics that the link asks for. */
function namedByLink(): string[] {
  const linked = [...currentAddress().values.values()].join().toLowerCase();
  const examples = linked ? [...document.querySelectorAll<HTMLElement>('[data-model]')] : [];
  return [...examples.map(({ dataset }) => dataset.model ?? ''), ...linked.split(/[,\s]+/)];
}

/** Starts every island, once each model that its props or its link name has been loaded. See build/islands.ts. */
const hydrator: typeof preactHydrator =
  (island) =>
  async (Component, props, ...rest) => {
    await parsed;
    if (island.querySelector('[data-example]') && !island.contains(firstExample())) await opened;
    await loadModels([...stringsIn(props), ...namedByLink()]);
    await prerequisites();
    return preactHydrator(island)(Component, props, ...rest);
  };

export default hydrator;
