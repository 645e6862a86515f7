export interface TaughtFormula {
  name: string;
  words: string;
  model?: string;
  inputs?: string;
  /** The TeX of each displayed line. */
  lines: string[];
  /** A by-hand problem comes after it, and before the next formula. */
  isPractised: boolean;
}

export const formulaId = (name: string): string => `formula-${name.toLowerCase().replace(/\W+/g, '-')}`;

/** The `<Formula>`s in a lesson's source, in order. */
export function taughtFormulas(source = ''): TaughtFormula[] {
  return source
    .split(/<Formula\s/)
    .slice(1)
    .map((part) => {
      const [, tag = '', maths = '', after = ''] =
        /^((?:"[^"]*"|[^">])*)>(.*?)<\/Formula>(.*)$/s.exec(part) ?? [];
      const attribute = (name: string): string | undefined =>
        new RegExp(`\\b${name}="([^"]*)"`).exec(tag)?.[1];
      return {
        name: attribute('name') ?? '',
        words: attribute('words') ?? '',
        model: attribute('model'),
        inputs: attribute('inputs'),
        lines: [...maths.matchAll(/\$\$(.*?)\$\$/gs)].map(([, tex = '']) => tex.trim()),
        isPractised: /<ByHand\s/.test(after),
      };
    });
}
