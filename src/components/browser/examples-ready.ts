/** An example that cannot start must not hold up the rest for good. */
const PATIENCE_MS = 8000;

/** Waits until the page's examples respond. A large script that they can do without is fetched after this. */
export function examplesReady(selector = '[data-example]'): Promise<void> {
  return new Promise((resolve) => {
    if (import.meta.env.SSR) return resolve();
    const check = (): void => {
      const isWaiting = document.querySelector(`${selector}:not([data-ready])`) && performance.now() < giveUp;
      if (isWaiting) setTimeout(check, 50);
      else resolve();
    };
    const giveUp = performance.now() + PATIENCE_MS;
    check();
  });
}
