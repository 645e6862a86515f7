import { computed, signal } from '@preact/signals';
import { readSavedStyle, writeSavedStyle } from '../../core/links/saved-style.ts';
import { linkedStyle, type StyleChoice, styleKeys } from '../../core/links/style.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { changeAddress, currentAddress } from '../browser/address.ts';

/** site/Head.astro looks for this key too. */
const KEY = 'number-style';

function saved(): StyleChoice {
  try {
    return readSavedStyle(localStorage.getItem(KEY));
  } catch {
    return {};
  }
}

const inBrowser = typeof location !== 'undefined';
const linked = inBrowser ? linkedStyle(currentAddress()) : { choice: {}, problems: [] };

/** Settled as this module loads, so before any example reads its link. A link outranks the device. */
const choice = signal<StyleChoice>(inBrowser ? { ...saved(), ...linked.choice } : {});

/** The currency and number style of everything on the page. */
export const pageStyle = computed(() => numberStyle(choice.value.locale, choice.value.currency));

/** One sentence for each of the link's `cur` and `locale` that could not be used. */
export const styleProblems = linked.problems;

/** What a link must carry to open in this page's style. */
export const pageStyleKeys = (): [string, string][] => styleKeys(choice.value);

/** Restyles the page. Says whether the device will remember. */
export function chooseStyle(chosen: Required<StyleChoice>): boolean {
  choice.value = chosen;
  const { values } = currentAddress();
  if (values.has('cur') || values.has('locale')) changeAddress(Object.fromEntries(pageStyleKeys()));
  try {
    const text = writeSavedStyle(chosen, localStorage.getItem(KEY));
    if (text) localStorage.setItem(KEY, text);
    return text !== undefined;
  } catch {
    return false;
  }
}
