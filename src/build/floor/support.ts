import { createRequire } from 'node:module';
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { BROWSER_FLOOR } from '../browser-floor.ts';

/** MDN's table of the version in which each browser gained each feature. */
export const FEATURES: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');

export interface Fault {
  feature: string;
  /** Pieces of text that the source at fault holds. */
  clues: string[];
}

/** The first version with the feature, or Infinity. */
export function since(feature: Identifier, browser: string, prefix?: string): number {
  const support = feature.__compat?.support[browser.toLowerCase() as 'chrome'] ?? [];
  const versions = [support]
    .flat()
    .filter((entry) => !entry.flags && !entry.alternative_name && (!entry.prefix || entry.prefix === prefix))
    .map(({ version_added }) => parseFloat(String(version_added).replace('≤', '')) || Infinity);
  return Math.min(...versions);
}

/** Whether one of the oldest browsers lacks it. What the table does not list is taken to be the site's own. */
export const isTooNew = (feature: Identifier | undefined, prefix?: string): boolean =>
  feature?.__compat !== undefined &&
  Object.entries(BROWSER_FLOOR).some(([browser, floor]) => since(feature, browser, prefix) > Number(floor));
