// A hand-in as a code: "CN1-", then its length, a checksum and its deflated JSON, all in base 32. Those letters and
// digits mean nothing to a chat program or a spreadsheet, and the length says where the code ends.
import { knownStyle } from '../../core/links/style.ts';
import { parsed } from '../../core/notebook/format.ts';
import type { Found, HandIn } from '../../core/notebook/hand-ins.ts';
import { asWork, WORK_VERSION } from '../../core/notebook/work.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { randomFrom } from '../../core/practice/random.ts';
import { deflated, inflated } from './deflate.ts';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567';
const [LENGTH, CHECK] = [3, 6];

const inDigits = (number: number, width: number): string =>
  [...number.toString(32).padStart(width, '0')].map((digit) => DIGITS[parseInt(digit, 32)]).join('');
const bitsOf = (numbers: number[], width: number): string =>
  numbers.map((number) => number.toString(2).padStart(width, '0')).join('');
const valuesOf = (digits: string): number[] => [...digits].map((digit) => DIGITS.indexOf(digit));
const checksum = (body: string): string => inDigits(randomFrom(body)(32 ** CHECK), CHECK);

/** Gives nothing for work that is too long for a code. */
export function writeCode({ notebook, student, name, style, answers }: HandIn): string | undefined {
  const tries = Object.entries(answers).map(([label, each]) => [label, each[2] === 1 ? each[0] : each]);
  const json = JSON.stringify([
    notebook,
    student,
    name,
    style.locale,
    style.currency,
    Object.fromEntries(tries),
  ]);
  const body = bitsOf([...deflated(json)], 8).replace(/.{1,5}/g, (bits) =>
    inDigits(parseInt(bits.padEnd(5, '0'), 2), 1),
  );
  if (body.length >= 32 ** LENGTH) return undefined;
  return `CN${WORK_VERSION}-${inDigits(body.length, LENGTH)}${checksum(body)}${body}`;
}

function handInOf(body: string): HandIn | undefined {
  const bytes = Uint8Array.from(bitsOf(valuesOf(body), 5).match(/.{8}/g) ?? [], (bits) => parseInt(bits, 2));
  try {
    const [notebook, student, name, locale, currency, answers] = parsed(inflated(bytes) ?? null) as unknown[];
    const [work, style] = [asWork({ student, name, answers }), knownStyle(currency, locale)];
    return work && { ...work, notebook: Number(notebook), style: numberStyle(style.locale, style.currency) };
  } catch {
    return undefined;
  }
}

/** What mail leaves where it breaks a line. It is blanked, so that every character keeps its place. */
const MARKUP = /<\/?[a-z][^<>\n]{0,200}>|&#?\w{2,6};|=(?:20|0D|0A)|\\[nr]/gi;
const START = /C[\s>=]*N[\s>=]*(\d{1,2})[\s>=]*[-‐-―−]/gi;

/** The first `count` digits from a place on, whatever stands between them, and where they end. */
function digitsFrom(text: string, start: number, count: number): [digits: string, end: number] {
  const digit = /[A-Z2-7]|1-/gi;
  digit.lastIndex = start;
  let [digits, end] = ['', start];
  // "1-" is the next code's start.
  for (
    let next;
    digits.length < count && (next = digit.exec(text)) && next[0].length === 1;
    end = digit.lastIndex
  )
    digits += next[0].toUpperCase();
  return [digits, end];
}

function readAt(text: string, start: number): [handIn: HandIn | undefined, end: number] {
  const length = parseInt(bitsOf(valuesOf(digitsFrom(text, start, LENGTH)[0]), 5), 2);
  const [digits, end] = digitsFrom(text, start, LENGTH + CHECK + length);
  const body = digits.slice(LENGTH + CHECK);
  const isWhole = body.length === length && digits.slice(LENGTH, LENGTH + CHECK) === checksum(body);
  return isWhole ? [handInOf(body), end] : [undefined, start];
}

/** Finds each code in a paste, however it is laid out. It pauses after each one. */
export function* findCodes(paste: string): Generator<void, Found[]> {
  const lines = paste.replace(/\r\n?/g, '\n');
  const text = lines.replace(MARKUP, (markup) => ' '.repeat(markup.length));
  const found: Found[] = [];
  let [line, counted, end] = [1, 0, 0];
  for (const { 0: opening, 1: version, index } of text.matchAll(START)) {
    if (index < end) continue;
    line += text.slice(counted, index).split('\n').length - 1;
    counted = index;
    const isLater = Number(version) > WORK_VERSION;
    const [handIn, after] = isLater ? [undefined, index] : readAt(text, index + opening.length);
    end = after;
    // The words before a code are often its sender's name.
    const before = lines
      .slice(Math.max(0, index - 60), index)
      .split('\n')
      .at(-1);
    const which = `the code in “${`${before}${lines.slice(index, index + 12)}`.replace(/\s+/g, ' ').trim()}…”`;
    const fault = isLater
      ? `${which} was made by a later version of this site. Reload the page while you are online.`
      : `${which} is damaged or cut short. Ask for it again.`;
    found.push(handIn ? { line, handIn } : { line, fault });
    yield;
  }
  return found;
}
