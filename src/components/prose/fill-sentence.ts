import type { Solution } from '../../core/working/solution.ts';
import { caseNames, isCase, showValue } from '../../core/working/values.ts';
import { authorError, checkValueName } from '../authoring/author-error.ts';

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/** Fills in a sentence's `<Value>`s, and hides each `<When>` that does not hold at the start. */
export function fillSentence(page: URL, what: string, html: string, solution: Solution): string {
  const { model } = solution;

  function value(_: string, name: string, unsigned = ''): string {
    checkValueName(page, what, model, name);
    const { text, quantity } = showValue(solution, name, unsigned !== '');
    const colour = quantity ? ` data-quantity="${quantity}"` : '';
    const input = name in model.inputs && !(name in model.results) ? ' data-input' : '';
    // A number is kept from a translator. A word, such as "monthly", is not.
    const figure = name in model.results || /\d/.test(text) ? ' translate="no"' : '';
    return `<span data-value="${name}"${unsigned}${input}${colour}${figure}>${escapeText(text)}</span>`;
  }

  function when(tag: string, name: string, rest: string): string {
    const [, test, cases = ''] = /^ data-(is|not)="([^"]+)"$/.exec(rest) ?? [];
    const fail = (message: string): never => authorError(page, what, `<When of="${name}"> ${message}`);
    if (!(name in model.inputs || name in model.results)) fail(`names no input or result of ${model.id}.`);
    if (!test) fail('needs either “is” or “not”.');
    const known = caseNames(model, name);
    const stray = cases
      .split(' ')
      .find((one) => !known.includes(one) && !(name in model.inputs && /^-?\d/.test(one)));
    if (stray !== undefined) fail(`has no case “${stray}”. It has ${known.join(', ')}.`);
    return isCase(solution, name, cases) === (test === 'is') ? tag : tag.replace(/>$/, ' hidden>');
  }

  return html
    .replace(/<span data-value="([^"]*)"( data-unsigned="true")?><\/span>/g, value)
    .replace(/<span data-when="([^"]*)"([^>]*)>/g, when);
}
