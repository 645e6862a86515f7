import { strFromU8, strToU8 } from 'fflate';
import { readAddress, writeAddress } from '../../core/links/address.ts';
import {
  MOST,
  type Notebook,
  readNotebook,
  refuseLater,
  TOO_LARGE,
  VERSION,
} from '../../core/notebook/format.ts';
import { refuse } from '../../core/refusal.ts';
import { deflated, inflated } from './deflate.ts';

const CUT_SHORT =
  'This link is cut short or damaged, so the notebook cannot be opened. Copy the whole link, or ask for the notebook as a file.';

export const sizeOf = (notebook: Notebook): number => strToU8(JSON.stringify(notebook)).length;

function packed(json: string): string {
  const base64 = btoa(strFromU8(deflated(json), true));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The part of a notebook's link after its path. */
export function notebookAddress(notebook: Notebook, keys: [string, string][] = []): string {
  let json = JSON.stringify(notebook);
  let data = packed(json);
  // Chat programs leave a last "-" or "_" out of a link.
  while (/[-_]$/.test(data)) data = packed((json += ' '));
  return `${writeAddress([['v', String(VERSION)], ...keys])}#${data}`;
}

function unpacked(data: string): string | undefined {
  try {
    return inflated(strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true));
  } catch {
    return refuse(CUT_SHORT);
  }
}

/** The notebook in `location.search + location.hash`, or nothing where the address is not a notebook's link. */
export function linkedNotebook(tail: string): Notebook | undefined {
  const [, query = '', fragment = ''] = /^(.*?)(?:(?:#|%23)(.*))?$/s.exec(tail) ?? [];
  const version = readAddress(query).values.get('v');
  // Mail breaks a long link with spaces, and a sentence or a tracker adds to its end.
  const data = /^[\w-]*/.exec(fragment.replace(/\s|%(?:20|0A|0D)/gi, ''))?.[0] ?? '';
  if (version === undefined && data.length < 24) return undefined;
  refuseLater(version);
  const json = unpacked(data) ?? refuse(TOO_LARGE);
  return json ? readNotebook(json) : refuse(CUT_SHORT);
}

/** Reads a saved file, also after Notepad has saved it again as UTF-16. */
export function notebookInFile(bytes: Uint8Array): Notebook {
  if (bytes.length > MOST.fileBytes) refuse(TOO_LARGE);
  const wide = bytes[0] === 0xff || bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : undefined;
  let json: string;
  try {
    json = new TextDecoder(wide, { fatal: true }).decode(bytes);
  } catch {
    json = new TextDecoder('windows-1252').decode(bytes);
  }
  const notebook = readNotebook(json);
  return sizeOf(notebook) > MOST.bytes ? refuse(TOO_LARGE) : notebook;
}
