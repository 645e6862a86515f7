/** The part of a link after its path. Keys are in lower case. */
export interface Address {
  values: Map<string, string>;
  fragment: string;
}

/** A piece of a link, cut down for quoting in a message. */
export const shorten = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

function decode(text: string): string {
  const spaced = text.replaceAll('+', ' ');
  try {
    return decodeURIComponent(spaced);
  } catch {
    // A bare "%", as in rate=5%, is not an escape.
    return spaced.replace(/%([2-7][\da-f])/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** Undoes what mail and chat programs do to a link: "&amp;", "%23", a sentence's closing punctuation. */
function repair(tail: string): string {
  const unescaped = tail.includes('=') ? tail : tail.replace(/%3D/gi, '=').replace(/%26/gi, '&');
  return unescaped
    .replace(/(&|%26)(amp(;|%3B))+|&#0?38;/gi, '&')
    .replace(/%23/g, '#')
    .replace(/(?:[.,;:!?)\]>"'*]|%(?:2[0279CE]|3E|5D)){1,16}$/i, '');
}

/** Reads `location.search + location.hash`. It takes any text, and never fails. */
export function readAddress(tail: string): Address {
  const values = new Map<string, string>();
  let fragment = '';
  // Trackers append their keys with either sign, even after the fragment.
  for (const [, sign, piece = ''] of repair(tail).matchAll(/(^|[?&#])([^?&#]+)/g)) {
    const equals = piece.indexOf('=');
    if (equals > 0)
      values.set(decode(piece.slice(0, equals)).trim().toLowerCase(), decode(piece.slice(equals + 1)));
    else if (sign === '#')
      fragment ||= decode(piece)
        .toLowerCase()
        .replace(/[.,)]{1,16}$/, '');
  }
  return { values, fragment };
}

/** Writes the part of a link after its path. */
export function writeAddress(values: Iterable<[string, string]>, fragment = ''): string {
  const encode = (text: string): string =>
    encodeURIComponent(text.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('%2C', ',');
  const query = [...values].map(([key, value]) => `${encode(key)}=${encode(value)}`).join('&');
  return (query && `?${query}`) + (fragment && `#${encode(fragment)}`);
}
