/** The oldest browsers that the site works in. The build, the notice and `scripts/floor.mjs` all read this. */
export const BROWSER_FLOOR = { Safari: '15.4', Chrome: '100', Firefox: '104' };

/** Between them, these two came in exactly those versions, so a browser that lacks one is older. */
export const FLOOR_FEATURES = ['AbortSignal.prototype.throwIfAborted', 'Array.prototype.findLast'];

export const BUILD_TARGETS = [
  ...Object.entries(BROWSER_FLOOR).map(([name, version]) => name.toLowerCase() + version),
  `ios${BROWSER_FLOOR.Safari}`,
];
