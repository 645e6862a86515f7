/** The code point of zero in Arabic, Persian, Devanagari, Bengali and Thai digits. */
const ZEROS = [0x660, 0x6f0, 0x966, 0x9e6, 0xe50];

function latinDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  const zero = ZEROS.find((start) => code >= start && code < start + 10);
  return zero === undefined ? digit : String(code - zero);
}

/** Brings text from other keyboards, PDFs and spreadsheets to plain lower-case characters. */
export function tidy(text: string): string {
  return (
    text
      // Left to normalisation, 6¾ would become 63/4 and 10² would become 102.
      .replace(/[¼-¾⅐-⅞]/g, ' $&')
      .replace(/[²³¹⁰⁴-⁹₀-₉]+/g, '^$&')
      .replace(/[’‘´`ʼ]/g, "'")
      .normalize('NFKC')
      .replace(/\p{Cf}/gu, '')
      .replace(/\p{Nd}/gu, latinDigit)
      .replace(/[\u2010-\u2015−]/g, '-')
      .replaceAll('⁄', '/')
      .replaceAll('٫', '.')
      .replaceAll('٬', "'")
      .replaceAll('٪', '%')
      .replace(/\s+/g, ' ')
      .trim()
      .toLowerCase()
  );
}
