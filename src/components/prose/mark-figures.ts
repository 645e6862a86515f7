import type { Decimal } from '../../core/numbers/decimal.ts';
import { formatValue } from '../../core/numbers/format.ts';
import { numberStyle } from '../../core/numbers/style.ts';

const CALCULATION = String.raw`\\calc(?:\[(\d+)\])?\{([^{}]*)\}`;
const SEPARATED = String.raw`\d{1,3}(?:(?:,|\{,\})\d{3})+(?:\.\d+)?|\d+\.\d+`;
// A whole number reads the same in every style unless it is a percent. A length, such as 0.5em, is not a figure.
const NUMBER = String.raw`(?<![\d.])(${SEPARATED}|\d+(?=\\%))(?!\d|\s*(?:em|ex|pt|mu)\b)`;
const FIGURE = new RegExp(String.raw`(?:${CALCULATION}|${NUMBER})(\\%)?`, 'g');

/** Works out each `\calc` in an author's TeX, and marks each figure so that the page can restyle it. */
export function markFigures(tex: string, workOut: (arithmetic: string) => Decimal): string {
  return tex.replace(FIGURE, (_, places?: string, arithmetic = '', written?: string, percent = '') => {
    const text =
      written?.replaceAll('{,}', ',') ??
      formatValue(workOut(arithmetic), 'number', numberStyle(), places ? Number(places) : undefined);
    return text.replace('−', '-').replace(/\d[\d,.]*/, (number) => {
      const data = `digits=${number.replaceAll(',', '')}${percent && ',percent=1'}`;
      return `\\htmlData{${data}}{${number.replaceAll(',', '{,}')}${percent}}`;
    });
  });
}
