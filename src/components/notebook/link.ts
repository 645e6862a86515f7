import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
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

const CUT_SHORT =
  'This link is cut short or damaged, so the notebook cannot be opened. Copy the whole link, or ask for the notebook as a file.';

/** Deflate grows a thousandfold at most, so a piece of this size cannot run far past the limit. */
const PIECE = 512;

export const sizeOf = (notebook: Notebook): number => strToU8(JSON.stringify(notebook)).length;

function packed(json: string): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(json), { level: 9 }), true));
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

function inflated(data: string): Uint8Array {
  const json = new Uint8Array(MOST.bytes);
  let size = 0;
  const inflater = new Inflate((piece) => {
    if (size + piece.length <= MOST.bytes) json.set(piece, size);
    size += piece.length;
  });
  try {
    const bytes = strToU8(atob(data.replaceAll('-', '+').replaceAll('_', '/')), true);
    for (let at = 0; at < bytes.length && size <= MOST.bytes; at += PIECE)
      inflater.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  } catch {
    refuse(CUT_SHORT);
  }
  return size > MOST.bytes ? refuse(TOO_LARGE) : json.subarray(0, size);
}

/** The notebook in `location.search + location.hash`, or nothing where the address is not a notebook's link. */
export function linkedNotebook(tail: string): Notebook | undefined {
  const [, query = '', fragment = ''] = /^(.*?)(?:(?:#|%23)(.*))?$/s.exec(tail) ?? [];
  const version = readAddress(query).values.get('v');
  // Mail breaks a long link with spaces, and a sentence or a tracker adds to its end.
  const data = /^[\w-]*/.exec(fragment.replace(/\s|%(?:20|0A|0D)/gi, ''))?.[0] ?? '';
  if (version === undefined && data.length < 24) return undefined;
  refuseLater(version);
  const json = strFromU8(inflated(data));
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
