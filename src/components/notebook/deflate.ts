import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { MOST } from '../../core/notebook/format.ts';

/** Deflate grows a thousandfold at most, so a piece of this size cannot run far past the limit. */
const PIECE = 512;

export const deflated = (text: string): Uint8Array => deflateSync(strToU8(text), { level: 9 });

/** Gives nothing as soon as the text passes a notebook's size. It throws if the bytes are damaged. */
export function inflated(bytes: Uint8Array): string | undefined {
  const text = new Uint8Array(MOST.bytes);
  let size = 0;
  const inflater = new Inflate((piece) => {
    if (size + piece.length <= MOST.bytes) text.set(piece, size);
    size += piece.length;
  });
  for (let at = 0; at < bytes.length && size <= MOST.bytes; at += PIECE)
    inflater.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  return size > MOST.bytes ? undefined : strFromU8(text.subarray(0, size));
}
