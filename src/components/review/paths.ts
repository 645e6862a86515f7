import { sitePath } from '../browser/paths.ts';

/** A part's name as it stands in an address. */
export const partSlug = (part: string): string => part.toLowerCase().replace(/\W+/g, '-');

export const reviewPath = (part: string): string => sitePath(`/review/${partSlug(part)}/`);
export const testPath = (part: string): string => sitePath(`/test/${partSlug(part)}/`);
