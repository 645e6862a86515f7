import { examplesReady } from '../browser/examples-ready.ts';
import { lazy } from '../browser/lazy.ts';

/** Plot is the largest script, so it waits until the sliders work. */
export const plotter = lazy(() => examplesReady().then(() => import('./draw.ts')));
if (import.meta.env.SSR) await plotter.load();
