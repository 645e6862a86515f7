/** A path on this site, under whatever folder the site is hosted in: "/calculator/" → "/maths/calculator/". */
export function sitePath(path: string): string {
  return import.meta.env.BASE_URL.replace(/\/$/, '') + path;
}
