import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { linkedNotebook, notebookAddress, notebookInFile } from '../../../src/components/notebook/link.ts';
import { CELLS } from './class.ts';

const NOTEBOOK = { version: 1, title: 'Café 李', cells: CELLS };
const linkOf = (given, v = 1) => `?v=${v}#${deflateRawSync(JSON.stringify(given)).toString('base64url')}`;

test('a link is raw deflate in base64url, in both directions', () => {
  expect(linkedNotebook(linkOf(NOTEBOOK))).toEqual(NOTEBOOK);
  const [query, data] = notebookAddress(NOTEBOOK).split('#');
  expect([query, JSON.parse(inflateRawSync(Buffer.from(data, 'base64url')))]).toEqual(['?v=1', NOTEBOOK]);
});

test.each([
  ['cut short', linkOf(NOTEBOOK).slice(0, -20), /cut short/],
  ['without its notebook', '?v=1', /cut short/],
  ['of a later version', linkOf(NOTEBOOK, 2), /later version/],
  ['holding a later version', linkOf({ ...NOTEBOOK, version: 2 }), /later version/],
  ['that inflates to 20 MB', linkOf({ ...NOTEBOOK, title: 'a'.repeat(2e7) }), /too large/],
  ['of 101 cells', linkOf({ ...NOTEBOOK, cells: Array(101).fill(CELLS[0]) }), /101 cells/],
])('a link %s is refused by name', (_, link, message) => {
  expect(() => linkedNotebook(link)).toThrow(message);
});

test('a link that mail has broken, or a sentence has ended, opens', () => {
  const link = linkOf(NOTEBOOK);
  expect(linkedNotebook(`${link.slice(0, 50)}%20${link.slice(50)}).`)).toEqual(NOTEBOOK);
});

test.each(['utf8', 'utf16le'])('a file in %s with a byte order mark opens', (encoding) => {
  expect(notebookInFile(Buffer.from(`\ufeff${JSON.stringify(NOTEBOOK)}`, encoding))).toEqual(NOTEBOOK);
});
