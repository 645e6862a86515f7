import type { NumberStyle } from '../../core/numbers/style.ts';
import { domainsFor } from './axes.ts';
import { type Drawing, moveMarks, outline } from './move.ts';
import { plotScene } from './plot-scene.ts';
import type { Scene } from '../../core/figures/scene.ts';

const TOO_LARGE =
  '<p class="chart-excuse">These numbers are too large to draw. The table still has them.</p>';

/** The build does not know the reader's width. This is the usual one on a laptop; others scale it. */
const BUILD_SIZE = { width: 400, height: 200 };
const buildDocument = import.meta.env.SSR
  ? (await import('linkedom')).parseHTML('<html></html>').document
  : undefined;

export function builtChart(scene: Scene, style: NumberStyle): string {
  const domains = domainsFor(scene, undefined, true);
  return domains
    ? plotScene(scene, { ...domains, ...BUILD_SIZE }, style, buildDocument).svg.outerHTML
    : TOO_LARGE;
}

export interface Canvas {
  drawing?: Drawing;
  show(scene: Scene, style: NumberStyle, size: { width: number; height: number }, resting: boolean): void;
}

/** Keeps one element showing the latest scene, plotting afresh only when the axes or the marks' kinds change. */
export function canvasIn(element: HTMLElement): Canvas {
  let drawn = '';
  const canvas: Canvas = {
    show(scene, style, measured, resting) {
      // Behind a tab there is nothing to watch, but the chart may yet be printed.
      if (measured.width === 0 && !resting) return;
      const size = measured.width === 0 ? BUILD_SIZE : measured;
      if (!resting) canvas.drawing?.stretchTo(scene);
      const held = canvas.drawing?.axes;
      const domains = domainsFor(scene, held, resting);
      if (!domains) {
        element.innerHTML = TOO_LARGE;
        canvas.drawing = undefined;
        return;
      }
      const axes = { ...domains, ...size };
      const wanted = outline(scene, axes) + style.locale + style.currency;
      const sameAxis = String(held?.y) === String(axes.y);
      if (canvas.drawing && sameAxis && wanted === drawn) return moveMarks(canvas.drawing, scene);
      drawn = wanted;
      canvas.drawing = plotScene(scene, axes, style);
      element.replaceChildren(canvas.drawing.svg);
    },
  };
  return canvas;
}
