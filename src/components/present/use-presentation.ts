import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Opens a dialog over the whole screen in large, light type, and afterwards returns to the example. */
export function usePresentation(id: string): RefObject<HTMLDialogElement> {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const page = document.documentElement.dataset;
    const { theme } = page;
    Object.assign(page, { theme: 'light', presenting: '' });
    dialog.current?.showModal();
    dialog.current?.focus();
    return () => {
      delete page.presenting;
      if (theme) page.theme = theme;
      else delete page.theme;
      if (document.fullscreenElement) void document.exitFullscreen?.();
      // The card is back by the next frame.
      requestAnimationFrame(() => {
        document.getElementById(id)?.scrollIntoView();
        // A phone shows only the first of these, and a laptop only the second.
        for (const button of ['menu', 'present'])
          document.getElementById(`${id}-${button}`)?.focus({ preventScroll: true });
      });
    };
  }, []);
  return dialog;
}

const MOVES: Record<string, number> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  ArrowLeft: -1,
  ArrowUp: -1,
  End: Infinity,
  Home: -Infinity,
};

/** How many steps a key moves. A control keeps its own arrow keys; a clicker's Page keys always step. */
export function stepsMoved({ key, target, altKey, ctrlKey, metaKey }: KeyboardEvent): number | undefined {
  const inControl = target instanceof Element && target.closest('input, select, textarea, .chart-frame');
  return altKey || ctrlKey || metaKey || (inControl && !key.startsWith('Page')) ? undefined : MOVES[key];
}

/** A dialog cannot go full screen itself. The page does, and then covers it until it is opened again. */
export async function toggleFullScreen(): Promise<void> {
  if (document.fullscreenElement) return document.exitFullscreen?.();
  await document.documentElement.requestFullscreen?.();
  const dialog = document.querySelector<HTMLDialogElement>('dialog.present');
  dialog?.close();
  dialog?.showModal();
  dialog?.focus();
}
