export interface Subset {
  family: string;
  style: 'normal' | 'italic';
  /** The whole font, in its package. */
  file: string;
  characters: string;
  /** The range that is kept of a variable font. */
  weights?: { min: number; max: number };
  /** The code points for which the whole font is worth fetching. */
  covers: [number, number][];
  /** `optional` where swapping a late font in would reflow what is being read. */
  display: 'optional' | 'swap';
  /** Which list of early fonts it is in, if any. */
  preload?: 'text' | 'maths';
  /** Hints are half of a maths font. A text font without its few is spaced unevenly on Linux. */
  noHinting: boolean;
}

const SMALL = 'abcdefghijklmnopqrstuvwxyz';
const CAPITALS = SMALL.toUpperCase();
const DIGITS = '0123456789';
const SPACES = ' \u00a0\u200b\u202f';
/** A lesson's opening question, and a stressed word here and there. */
const ITALIC = `${SPACES}${SMALL}ACDHIPSTWY.,!?-’`;
const TEXT = `${SPACES}${SMALL}${CAPITALS}${DIGITS}.,:;!?-–‘’“”'()%$"#&*+/<=>@[]^_|£¥€×÷−·…—áé`;
const WEIGHTS = { min: 400, max: 700 };

const text = (family: string, file: string, more: Partial<Subset>): Subset => ({
  family,
  file,
  style: 'normal',
  characters: TEXT,
  covers: [
    [0x20, 0xff],
    [0x152, 0x153],
    [0x2013, 0x2026],
    [0x20ac, 0x20ac],
  ],
  display: 'optional',
  preload: 'text',
  noHinting: false,
  ...more,
});

const maths = (name: string, characters: string, isEarly = true): Subset => ({
  family: `KaTeX_${name.split('-')[0]}`,
  file: `katex/dist/fonts/KaTeX_${name}.woff2`,
  style: name.endsWith('Italic') ? 'italic' : 'normal',
  characters: SPACES + characters,
  covers: [[0x20, 0x27ff]],
  display: 'swap',
  preload: isEarly ? 'maths' : undefined,
  noHinting: true,
});

/** What nearly every page needs of each font. Any other character comes from the whole font, or the device's own. */
export const SUBSETS: Subset[] = [
  text('Source Serif 4', '@fontsource-variable/source-serif-4/files/source-serif-4-latin-wght-normal.woff2', {
    weights: WEIGHTS,
  }),
  text('Source Serif 4', '@fontsource/source-serif-4/files/source-serif-4-latin-400-italic.woff2', {
    style: 'italic',
    characters: ITALIC,
  }),
  text('Inter', '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2', { weights: WEIGHTS }),
  maths('Main-Regular', `${SMALL}${CAPITALS}${DIGITS}.,:;?'’-()[]/%+−×÷=≈<>≤≥⋅⋯…→∞`),
  // Names such as FV, and the symbols beside the fields.
  maths('Main-Italic', `${SMALL}ABCFILMNPRTVY`),
  maths('Math-Italic', `${SMALL}ABCGIKLNPRSTVY`),
  ...[1, 2, 3, 4].map((size) => maths(`Size${size}-Regular`, '()[]', false)),
];
