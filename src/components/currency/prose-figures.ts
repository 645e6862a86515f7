import { effect } from '@preact/signals';
import { Decimal } from '../../core/numbers/decimal.ts';
import { formatInFull, formatValue, type Unit, withPercent } from '../../core/numbers/format.ts';
import { type NumberStyle, numberStyle } from '../../core/numbers/style.ts';
import { givesAway, hiddenAnswers } from '../example/hidden-answers.ts';
import { pageStyle } from '../number-style/page-style.ts';

const all = (selector: string, root: ParentNode = document): HTMLElement[] => [
  ...root.querySelectorAll<HTMLElement>(selector),
];

/** Rewrites the figures of prose/Computed.astro and prose/Tex.astro. */
export function restyle(style: NumberStyle, root: ParentNode = document): void {
  for (const element of all('[data-figure]', root)) {
    const { figure = '0', unit, places } = element.dataset;
    // Two places of money meant "to the cent", whatever a cent now is.
    const usual = places === undefined || (unit === 'money' && Number(places) === numberStyle().cents);
    element.textContent = formatValue(
      new Decimal(figure),
      unit as Unit,
      style,
      usual ? undefined : Number(places),
    );
  }
  for (const element of all('[data-digits]', root)) {
    const text = formatInFull(element.dataset.digits ?? '', style);
    element.textContent = element.dataset.percent ? withPercent(text, style) : text;
  }
}

function tells({ dataset: { figure, digits, places } }: HTMLElement): boolean {
  return givesAway(Number(figure ?? digits), Number(places ?? Infinity));
}

function blank(): HTMLElement {
  return Object.assign(document.createElement('span'), {
    className: 'withheld',
    textContent: '?',
    title: 'Hidden until the example’s answer is revealed',
  });
}

/** Maths without its telling figures, and without the spoken form that repeats them. */
function blankedMaths(maths: HTMLElement): HTMLElement {
  const copy = maths.cloneNode(true) as HTMLElement;
  for (const figure of all('[data-digits]', copy).filter(tells)) figure.replaceWith(blank());
  for (const name of ['role', 'aria-label']) copy.removeAttribute(name);
  copy.querySelector('.katex-html')?.removeAttribute('aria-hidden');
  return copy;
}

/** Takes out of the page each figure that gives a hidden answer away. Returns what puts them back. */
function withhold(): () => void {
  const swaps = [
    ...all('[data-figure]')
      .filter(tells)
      .map((figure) => [figure, blank()] as const),
    ...all('.tex')
      .filter((maths) => all('[data-digits]', maths).some(tells))
      .map((maths) => [maths, blankedMaths(maths)] as const),
  ];
  for (const [original, standIn] of swaps) original.replaceWith(standIn);
  return () => swaps.forEach(([original, standIn]) => standIn.replaceWith(original));
}

/** Keeps the fixed figures of the prose in the reader's style, and silent on any hidden answer. */
export function keepProseInStep(): void {
  let shown = numberStyle();
  effect(() => {
    if (pageStyle.value !== shown) restyle((shown = pageStyle.value));
    return Object.values(hiddenAnswers.value).some(Boolean) ? withhold() : undefined;
  });
}
