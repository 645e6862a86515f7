/** Spread on a figure. The build drops `translate={false}`, and Preact reads `translate="no"` as a true property. */
export const UNTRANSLATED: object = { TRANSLATE: 'no' };
