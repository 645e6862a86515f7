import preactHydrator from '@astrojs/preact/client.js';
import { currentAddress } from '../browser/address.ts';
import { prerequisites } from '../browser/prerequisites.ts';
import { surviveTranslation } from '../live-text/translated.ts';
import { loadModels, MODEL_IDS } from './models.ts';
import { stringsIn } from './named.ts';

surviveTranslation();

const parsed = new Promise((resolve) => {
  if (document.readyState === 'loading') document.addEventListener('readystatechange', resolve);
  else resolve(undefined);
});

/** The models of the page's examples, which check a link together, and the topics that the link asks for. */
function namedByPage(): string[] {
  const examples = [...document.querySelectorAll<HTMLElement>('[data-model]')];
  const linked = [...currentAddress().values.values()].join().toLowerCase();
  return [...examples.map(({ dataset }) => dataset.model ?? ''), ...linked.split(/[,\s]+/)];
}

/** Starts every island, once each model that its props or its page name has been loaded. See build/islands.ts. */
const hydrator: typeof preactHydrator =
  (island) =>
  async (Component, props, ...rest) => {
    await parsed;
    const isCalculator = island.getAttribute('component-export') === 'Calculator' && !props.models;
    await loadModels(isCalculator ? MODEL_IDS : [...stringsIn(props), ...namedByPage()]);
    await prerequisites();
    return preactHydrator(island)(Component, props, ...rest);
  };

export default hydrator;
