// Version 1 of a notebook's file, link, draft, saved work and code. Never change these samples.
import { expect, test, vi } from 'vitest';
import { storedDrafts } from '../../src/components/drafts/drafts.ts';
import { homeworkOn } from '../../src/components/notebook/homework.ts';
import { linkedNotebook, notebookInFile } from '../../src/components/notebook/link.ts';
import { fingerprint } from '../../src/core/notebook/questions.ts';
import { markPaste } from '../components/notebook/class.ts';
import frozen from './notebook.json' with { type: 'json' };

function storage(items) {
  const texts = Object.fromEntries(Object.entries(items).map(([key, value]) => [key, JSON.stringify(value)]));
  const methods = { getItem: (key) => texts[key] ?? null, setItem: (key, text) => (texts[key] = text) };
  vi.stubGlobal('localStorage', Object.setPrototypeOf(texts, methods));
  return texts;
}

test('a link and a file open whole', () => {
  expect(linkedNotebook(frozen.link)).toEqual(frozen.file);
  expect(notebookInFile(Buffer.from(JSON.stringify(frozen.file)))).toEqual(frozen.file);
});

test('a draft and a student’s work open whole', () => {
  storage(frozen.stored);
  expect(storedDrafts().map(({ notebook }) => notebook)).toEqual([frozen.file]);
  const work = homeworkOn(fingerprint(frozen.file.cells)).work.value;
  expect({ version: 1, ...work }).toEqual(Object.values(frozen.stored)[1]);
});

test('a later version’s work is not overwritten', () => {
  const texts = storage({ 'compound-notebook.work.7': { version: 2 } });
  expect([homeworkOn(7).unsaved.value, texts['compound-notebook.work.7']]).toEqual([true, '{"version":2}']);
});

test('a code still meets the numbers that its student was given', () => {
  const { rows, notes } = markPaste(frozen.code, frozen.file.cells);
  const verdicts = (which) => rows[0].marked.map(({ tries }) => tries[which].verdict);
  expect([notes, rows[0].name, verdicts('first')[0]]).toEqual([[], 'Ana', 'wrong']);
  expect(verdicts('last')).toEqual(Object.keys(Object.values(frozen.stored)[1].answers).map(() => 'right'));
});
