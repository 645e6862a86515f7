import { areaY, axisX, axisY, gridY, line, type Markish, plot, ruleY, text } from '@observablehq/plot';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { setText } from '../live-text/set-text.ts';
import { type Axes, stretchFor } from './axes.ts';
import { textWidth } from './labels.ts';
import { type Drawing, moveMarks, tagOf } from './move.ts';
import { lookOf, type Mark, type Scene } from '../../core/figures/scene.ts';
import { shortNumber } from '../../core/figures/short-number.ts';
import { ticksFor } from './ticks.ts';
import { fitSvg } from './fit-svg.ts';

/** Plot draws nothing for no data, and every mark needs an element to move. */
const seeded = (points: number[][], { x, y }: Axes): number[][] => [...points, [x[0], y[0], y[0]]];

function plotMark(mark: Mark, axes: Axes): Markish {
  const options = { className: 'mark' };
  if (mark.type === 'note')
    return text(['note'], { ...options, frameAnchor: 'middle', textAnchor: mark.anchor ?? 'middle' });
  const points = seeded(mark.points, axes);
  return mark.type === 'area'
    ? areaY(points, { ...options, x: '0', y1: '1', y2: '2' })
    : line(points, options);
}

/** Draws a scene with Plot. The build passes its own `document`. */
export function plotScene(scene: Scene, axes: Axes, style: NumberStyle, document?: Document): Drawing {
  const labelled = scene.marks.flatMap((mark) =>
    mark.type !== 'note' && mark.label ? [{ ...mark, label: mark.label }] : [],
  );
  const yTicks = new Map(ticksFor(scene.y, axes.y, axes.height > 260 ? 6 : 5, style));
  const marginLeft = 8 + Math.max(0, ...[...yTicks.values()].map(textWidth));
  const unit = scene.x.name ?? (scene.x.unit === 'years' ? 'years' : '');
  const marginRight = Math.max(
    14,
    ...labelled.map(({ label }) => textWidth(label) + 8),
    textWidth(unit) / 2 + 14,
  );
  const xTicks = new Map(
    ticksFor(scene.x, axes.x, Math.max(2, Math.floor((axes.width - marginLeft - marginRight) / 46)), style),
  );
  const last = [...xTicks.keys()].at(-1);
  const xName = (at: number): string =>
    `${xTicks.get(at)}${at === last && unit ? ` ${at === 1 ? unit.replace(/s$/, '') : unit}` : ''}`;
  // The last name is longer by its unit, and may need the room of the one before it.
  const [before = NaN] = [...xTicks.keys()].slice(-2, -1);
  const along = scene.x.log ? Math.log : Number;
  const gap =
    ((along(last ?? 0) - along(before)) / (along(axes.x[1]) - along(axes.x[0]))) *
    (axes.width - marginLeft - marginRight);
  if (unit && gap < (textWidth(xName(before)) + textWidth(xName(last ?? 0))) / 2 + 4) xTicks.delete(before);
  const axis = { tickSize: 0, label: null, className: 'axis' };

  const svg = plot({
    document,
    className: 'plot',
    width: axes.width,
    height: axes.height,
    marginTop: 16,
    marginBottom: [...xTicks.values()].some((name) => name.includes('\n')) ? 34 : 22,
    marginLeft,
    marginRight,
    x: { domain: axes.x, type: scene.x.log ? 'log' : 'linear' },
    y: { domain: axes.y, type: scene.y.log ? 'log' : 'linear' },
    marks: [
      gridY([...yTicks.keys()], { className: 'grid' }),
      axisY([...yTicks.keys()], { ...axis, tickPadding: 6, tickFormat: (at: number) => yTicks.get(at) }),
      axisX([...xTicks.keys()], { ...axis, tickPadding: 7, tickFormat: xName }),
      ruleY([Math.min(Math.max(0, axes.y[0]), axes.y[1])], { className: 'baseline' }),
      ...scene.marks.map((mark) => plotMark(mark, axes)),
      ...labelled.map(({ label }) =>
        text([label], { className: 'label', frameAnchor: 'middle', textAnchor: 'start' }),
      ),
    ],
  });

  fitSvg(svg, scene.marks.map(tagOf));

  const paint = (selector: string, marks: Mark[]): Element[] =>
    [...svg.querySelectorAll(selector)].map((element, index) => {
      const mark = marks[index] as Mark;
      element.setAttribute('data-quantity', mark.quantity);
      if (selector === '.mark') element.setAttribute('class', `${mark.type} ${lookOf(mark)}`.trim());
      return element;
    });
  const scale = (name: 'x' | 'y'): ((value: number) => number) => {
    const apply = svg.scale(name)?.apply as (value: number) => number;
    if (scene[name].log) return apply;
    // The same straight line as Plot's scale, without its layers of calls for each point.
    const [low, high] = axes[name];
    const [start, slope] = [apply(low), (apply(high) - apply(low)) / (high - low)];
    return (value) => start + (value - low) * slope;
  };
  const [y, tickTexts] = [scale('y'), svg.querySelector('.axis')?.children];
  let stretch = 1;
  const drawing: Drawing = {
    svg,
    axes,
    x: scale('x'),
    y: (value) => y(value / stretch),
    marks: paint('.mark', scene.marks),
    labels: paint('.label', labelled),
    stretchTo(next) {
      const wanted =
        next.y.domain || next.y.log || next.y.ticks ? undefined : stretchFor(next, axes.y, stretch);
      if (wanted === undefined || wanted === stretch) return;
      const names = [...yTicks.keys()].map((at) => shortNumber(at * wanted, next.y.unit, style));
      if (names.some((name) => textWidth(name) > marginLeft - 4)) return;
      names.forEach((name, index) => setText(tickTexts?.[index], name));
      stretch = wanted;
      drawing.axes = { ...axes, y: [axes.y[0] * stretch, axes.y[1] * stretch] };
    },
  };
  moveMarks(drawing, scene);
  return drawing;
}
