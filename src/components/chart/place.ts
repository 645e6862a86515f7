export const pixel = (value: number): number => Math.round(value * 10) / 10;

export function set(element: Element | undefined, name: string, value: string): void {
  if (element?.getAttribute(name) !== value) element?.setAttribute(name, value);
}

/** Puts a `<text>` of one or more lines at a point, once `fitSvg` has freed it from Plot's transforms. */
export function place(text: Element | undefined, left: number, top: number): void {
  const lines = text?.firstElementChild ? [...text.children] : [text];
  for (const line of lines) set(line, 'x', String(pixel(left)));
  set(lines[0], 'y', String(pixel(top)));
}
