import { deflateRawSync } from 'node:zlib';
import * as fc from 'fast-check';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { linkedNotebook, notebookInFile } from '../../src/components/notebook/link.ts';
import { toHtml } from '../../src/components/notebook/markdown.ts';
import { findTopic } from '../../src/core/models/index.ts';
import { checkCells } from '../../src/core/notebook/check.ts';
import { numberStyle } from '../../src/core/numbers/style.ts';
import { attempt } from '../../src/core/refusal.ts';
import { CELLS, codeOf, finish, markPaste } from '../components/notebook/class.ts';
import { holds } from './holds.ts';

const GOOD = [
  ...CELLS,
  {
    kind: 'example',
    model: 'loan',
    inputs: { pv: '900', rate: '7', years: '2' },
    lock: ['pv'],
    hide: ['steps'],
  },
  { ...CELLS[1], vary: { pv: ['100', '900', '50'] } },
  { kind: 'practice', topics: ['apy'], count: 2, seed: 1 },
];
const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(
    '__proto__',
    'constructor',
    'timeline',
    ['toString'],
    { pv: ['1', '1e12', '0.01'] },
    { years: ['1d', '2', '1'] },
  ),
);
const KEYS = 'kind text model inputs lock hide result vary topics count seed level lesson title'.split(' ');
const cell = fc
  .tuple(fc.constantFrom(...GOOD), fc.dictionary(fc.constantFrom(...KEYS), odd, { maxKeys: 2 }))
  .map(([good, changes]) => ({ ...good, ...changes }));
const json = fc
  .array(fc.oneof(cell, cell, odd), { maxLength: 4 })
  .map((cells) => JSON.stringify({ version: 1, cells }));

/** The text as it is, or with a piece cut out or put in. */
const mangled = (texts) =>
  fc
    .tuple(texts, fc.nat(), fc.nat(8), fc.string({ maxLength: 4 }), fc.boolean())
    .map(([text, at, cut, put, isWhole]) =>
      isWhole ? text : text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
    );

function opens(read) {
  const reading = attempt(read);
  const said = reading.ok
    ? finish(checkCells(reading.value?.cells ?? [], numberStyle(), findTopic))
    : [reading.message];
  expect(said.join()).not.toMatch(/undefined|NaN|\[object/);
  return reading.ok;
}

test('any link gives a notebook or a reason, and any cell works or is named', async () => {
  const links = json.map((text) => `?v=1#${deflateRawSync(text).toString('base64url')}`);
  await holds(mangled(links), (link) => opens(() => linkedNotebook(link)));
});

test('so does any file', async () => {
  await holds(mangled(json), (text) => opens(() => notebookInFile(Buffer.from(text))));
});

test('whatever is pasted around a code, it counts, and no damaged code is taken for another', async () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 20 });
  const damaged = mangled(fc.constant(codeOf('Other', { 1: ['5', '5', 1] })));
  await holds(fc.tuple(text, text, damaged, fc.string()), ([name, typed, before, after]) => {
    const { rows } = markPaste(
      `${before}\n${codeOf(name, { 2: [typed, typed, 1] }, { student: 77 })}${after}`,
    );
    const said = rows.map((row) => [row.name, ...row.marked.map(({ tries }) => tries?.last.typed)]);
    expect(said.filter(([whose, first]) => whose !== 'Other' || first !== '5')).toEqual([
      [name.slice(0, 60), undefined, typed],
    ]);
    return rows.length === 2;
  });
});

test('no text gives a tag, an attribute or an address that could do harm', async () => {
  const PIECES = String.raw`$$ [ ]( ) ![ < > " ' \href{ \htmlStyle{ \color{ } { https://a.example javascript: <img onerror= * # | - \def x &#60;`;
  const texts = fc.array(
    fc.constantFrom(...PIECES.split(' '), '\n', ' ', '`', '[a](https://a.example/', '$$x$$'),
    { size: 'medium' },
  );
  await holds(texts, (pieces) => {
    const main = parseHTML(`<main>${toHtml(pieces.join(''))}</main>`).document.querySelector('main');
    for (const element of main.querySelectorAll('*')) {
      expect(element.localName).not.toMatch(/^(script|img|iframe|style|form|input|link|object)$/);
      expect(element.getAttributeNames().join(' ')).not.toMatch(/\b(on\w+|src|id)\b/);
      expect(element.getAttribute('href') ?? 'https://').toMatch(/^https:\/\//);
    }
    return main.querySelector('a, .katex') !== null;
  });
});
