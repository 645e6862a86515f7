import { withPlace } from '../../core/practice/progress.ts';
import { changeProgress } from './progress-store.ts';

/** A section that was only scrolled past is not where the reader stopped. */
const PAUSE_MS = 1000;

/** Stores the section that is being read, each time that scrolling stops in another. */
export function keepPlace(lesson: string): void {
  let timer: ReturnType<typeof setTimeout>;
  let kept: string | undefined;
  function keep(): void {
    const headings = [...document.querySelectorAll('main :is(.passage, .lesson-practice) > h2[id]')];
    const id = headings.filter((heading) => heading.getBoundingClientRect().top < innerHeight / 2).pop()?.id;
    if (!id || id === kept) return;
    kept = id;
    changeProgress((progress) => withPlace(progress, lesson, id));
  }
  addEventListener('scroll', () => {
    clearTimeout(timer);
    timer = setTimeout(keep, PAUSE_MS);
  });
}
