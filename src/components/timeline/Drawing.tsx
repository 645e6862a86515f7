import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { atTime } from '../../core/models/timeline/clock.ts';
import type { Timeline } from '../../core/models/timeline/model.ts';
import { placeOf, rulerOf } from '../../core/models/timeline/ruler.ts';
import { allArcs, litArcs } from './arcs.ts';
import { rateSpans, timeLabels } from './axis.ts';
import { type Bar, barLabels, barsOf, barWidth, extentOf, tipOf } from './bars.ts';
import { type Frame, frameOf, type Label, spaced, widest, widthOf } from './frame.ts';
import './picture.css';

interface Props {
  solution: Timeline;
  /** False during a drag, when the scales may widen but never close in. */
  resting: boolean;
  /** The number of the step whose arc is lit. */
  pointed?: number;
  /** Lays controls over the picture. */
  handles?(frame: Frame, bars: Bar[]): ComponentChildren;
}

const BUILT_SIZE = { width: 900, height: 228 };

const written = (labels: Label[]): JSX.Element[] =>
  labels.map(({ x, y, text, quantity }, index) => (
    <text key={index} x={x} y={y} data-quantity={quantity}>
      {text}
    </text>
  ));

/** The amounts as bars along a line of time, each with its arc to the date at which they are valued. */
export function Drawing({ solution, resting, pointed, handles }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState(BUILT_SIZE);
  useLayoutEffect(() => {
    function measure(): void {
      const { clientWidth, clientHeight = 0 } = box.current ?? {};
      if (clientWidth) setSize({ width: clientWidth, height: clientHeight });
    }
    measure();
    const observer = new ResizeObserver(measure);
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const { plan, posed } = solution.detail;
  const ruler = useMemo(() => rulerOf(solution.detail), [solution]);
  const bars = useMemo(() => barsOf(solution, ruler), [solution]);
  const fit = extentOf(solution, bars, ruler);
  const held = useRef(fit);
  const frame = frameOf((held.current = resting ? fit : widest(held.current, fit)), ruler, width, height);
  const { band, x, y } = frame;

  const widthOfBar = barWidth(bars, frame);
  const shapes = (some: Bar[], share: (bar: Bar) => number = () => 1): string =>
    some
      .map((bar) => {
        const [across, foot] = [widthOfBar(bar), y(bar.base, bar.side)];
        return `M${x(bar.place) - across / 2},${foot}h${across}v${(tipOf(bar, frame) - foot) * share(bar)}h${-across}z`;
      })
      .join('');
  const lit = litArcs(solution, pointed, bars, frame);
  const date = x(placeOf(plan, plan.at));
  const prompt = handles ? 'Value it here (drag)' : 'Valued here';
  const beside = (widthOf(prompt) / 2 + 10) * (date > width / 2 ? -1 : 1);
  const more = bars.findLast(({ flow }) => flow.count === Infinity);
  const rates = rateSpans(solution, frame);
  const count = plan.flows.length;
  return (
    <div ref={box} class="timeline-drawing">
      <div data-chart>
        <svg
          viewBox={`0 0 ${width} ${height}`}
          role="img"
          aria-label={`A timeline of ${count} ${count === 1 ? 'row' : 'rows'} of money, valued ${atTime(plan.at, plan.start, solution.style)}. Money in is above the line, and money out is below it.`}
          {...{ translate: 'no' as never }}
        >
          {rates.map(({ left, right }, index) => (
            <g key={index} data-quantity="rate">
              <rect
                class="timeline-band"
                data-turn={index % 2}
                x={left}
                y={band[0]}
                width={right - left}
                height={band[1] - band[0]}
              />
              {index > 0 && <path class="timeline-change" d={`M${left},${band[1]}V${height - 2}`} />}
            </g>
          ))}
          <path class="timeline-line" d={`M0,${band[0]}H${width}`} />
          <path class="timeline-arcs" d={allArcs(solution, bars, frame)} />
          <path class="timeline-date" data-quantity="fv" d={`M${date},12V${band[0]}`} />
          {([1, -1] as const).map((side) => {
            const own = bars.filter((bar) => bar.side === side);
            return (
              <g key={side} data-quantity={side < 0 ? 'tax' : 'pmt'}>
                <path class="timeline-pale" d={shapes(own)} />
                <path d={shapes(own, ({ left }) => left)} />
                <path
                  class="timeline-unknown"
                  d={shapes(own.filter(({ flow }) => posed.flows[flow.row]?.unknown))}
                />
              </g>
            );
          })}
          <circle data-quantity="fv" cx={date} cy={12} r={8} />
          <g class="timeline-times">
            {written(timeLabels(solution, bars, frame))}
            {/* A note is withheld for as long as the answer is. */}
            <g class={solution.detail.find === 'rate' ? 'note' : undefined}>
              {written(
                rates.map(({ left, right, text }) => ({
                  x: (left + right) / 2,
                  y: height - 4,
                  text,
                  quantity: 'rate',
                })),
              )}
            </g>
          </g>
          {lit && (
            <path
              class="timeline-lit"
              data-many={lit.bars.length > 4 || undefined}
              data-quantity="rate"
              d={lit.path + shapes(lit.bars)}
            />
          )}
          <g class="timeline-labels">
            {more && written([{ x: width - 10, y: y(0, more.side) - more.side * 6, text: '…' }])}
            {written(
              spaced(
                [
                  ...(lit ? [lit.label] : []),
                  { x: date + beside, y: 16, text: prompt, quantity: 'fv' },
                  ...barLabels(solution, bars, frame),
                ],
                frame,
              ),
            )}
          </g>
        </svg>
      </div>
      {handles?.(frame, bars)}
    </div>
  );
}
