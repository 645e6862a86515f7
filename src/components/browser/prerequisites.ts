const awaited: Promise<unknown>[] = [];

/**
 * For a module that must fetch something before it is used. It stands in for top-level await, which Safari gets
 * wrong when two scripts import the module at once.
 */
export function addPrerequisite(work: Promise<unknown>): void {
  // Whoever waits reports the failure.
  work.catch(() => {});
  awaited.push(work);
}

/** Islands and lazy scripts wait for this after they are imported. */
export const prerequisites = (): Promise<unknown> => Promise.all(awaited);
