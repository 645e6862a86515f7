import { type ReadonlySignal, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { NumberStyle } from '../../core/numbers/style.ts';
import { useOnScreen } from '../browser/use-on-screen.ts';
import { usePatched } from '../live-text/use-patched.ts';
import { Enlarge } from './Enlarge.tsx';
import type { Drawing } from './move.ts';
import type { Canvas } from './draw.ts';
import { plotter } from './plotter.ts';
import type { Scene } from '../../core/figures/scene.ts';
import './chart.css';

interface Props {
  /** As a signal, it is followed without rendering. */
  scene: Scene | ReadonlySignal<Scene>;
  style: NumberStyle;
  /** False while the reader is dragging, when the axes hold still. */
  resting?: boolean;
  /** Gives the scales to a parent that lays a control over the figure. */
  onDraw?: (drawing: Drawing | undefined) => void;
  /** True for the copy that fills the screen. */
  enlarged?: boolean;
}

/** An enlarged chart that is wider than this is magnified, so that its words and lines grow too. */
const WIDEST = 760;
const OURS = { __html: '' };
const KEY_MOVES: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  Home: -Infinity,
  End: Infinity,
};

const stopIn = ({ stops }: Scene, chosen: number): number => Math.min(chosen, stops.length - 1);

export function Chart({ scene: given, style, resting = true, onDraw, enlarged }: Props): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const canvas = useRef<Canvas>();
  const source = useMemo(() => ('marks' in given ? signal(given) : given), [given]);
  const built = useRef(source.peek());
  const [size, setSize] = useState({ width: 0, height: 0 });
  const zoom = useRef(1);
  const [chosen, setChosen] = useState<number>();
  const near = useOnScreen(box, '600px');
  const loaded = plotter.module.value;

  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (!entry) return;
      const { width, height } = entry.contentRect;
      zoom.current = enlarged ? Math.max(1, width / WIDEST) : 1;
      setSize({ width: Math.round(width / zoom.current), height: Math.round(height / zoom.current) });
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const scene = usePatched(
    source,
    // An open read-out follows the numbers, and so needs a render each time.
    (next) =>
      [
        next.description,
        next === built.current,
        chosen !== undefined && next.readout(stopIn(next, chosen)),
      ].join(),
    (next) => {
      if (!box.current || !(near || next !== built.current)) return;
      void plotter.load();
      canvas.current ??= loaded?.canvasIn(box.current);
      canvas.current?.show(next, style, size, resting);
      onDraw?.(canvas.current?.drawing);
    },
  );
  const outdated = scene !== built.current;

  const last = scene.stops.length - 1;
  const stop = chosen === undefined ? undefined : stopIn(scene, chosen);
  const drawing = canvas.current?.drawing;

  function point({ offsetX }: PointerEvent): void {
    const x = canvas.current?.drawing?.x;
    if (!x) return;
    const distances = scene.stops.map((at) => Math.abs(x(at) * zoom.current - offsetX));
    setChosen(distances.indexOf(Math.min(...distances)));
  }

  function press(event: KeyboardEvent): void {
    const move = KEY_MOVES[event.key];
    if (event.key === 'Escape') setChosen(undefined);
    if (move === undefined) return;
    event.preventDefault();
    setChosen(Math.max(0, Math.min(last, (stop ?? last + 1) + move)));
  }

  return (
    <figure class="chart" data-outdated={(outdated && !loaded) || undefined}>
      <div
        class="chart-frame"
        role="application"
        aria-roledescription="chart"
        aria-label="Chart. The arrow keys read out its points."
        tabIndex={0}
        onPointerDown={point}
        onPointerMove={point}
        onPointerLeave={({ pointerType }) => pointerType === 'mouse' && setChosen(undefined)}
        onBlur={() => setChosen(undefined)}
        onKeyDown={press}
      >
        <div
          ref={box}
          data-chart
          dangerouslySetInnerHTML={
            import.meta.env.SSR ? { __html: loaded?.builtChart(scene, style) ?? '' } : OURS
          }
        />
        {stop !== undefined && drawing && (
          <div class="chart-cursor" style={{ left: drawing.x(scene.stops[stop] ?? 0) * zoom.current }} />
        )}
      </div>
      {!enlarged && (
        <Enlarge>
          <Chart scene={source} style={style} enlarged />
        </Enlarge>
      )}
      <figcaption data-reading={stop !== undefined || undefined}>
        <span class="chart-description">
          {plotter.failed.value
            ? 'The chart could not be loaded, so it will not follow the sliders. The numbers still do.'
            : scene.description}
        </span>
        <span class="chart-readout" role="status">
          {stop !== undefined && scene.readout(stop)}
        </span>
      </figcaption>
    </figure>
  );
}
