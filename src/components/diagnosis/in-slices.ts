const SLICE_MS = 8;

/** Runs long work a slice at a time, so that the page answers keys between them. Gives nothing if it is aborted. */
export async function inSlices<Result>(
  work: Generator<unknown, Result>,
  signal?: AbortSignal,
): Promise<Result | undefined> {
  while (!signal?.aborted) {
    const end = performance.now() + SLICE_MS;
    do {
      const piece = work.next();
      if (piece.done) return piece.value;
    } while (performance.now() < end);
    await new Promise((resume) => setTimeout(resume));
  }
  return undefined;
}
