/** Keeps a control where it is on the screen while the text above it gains or loses lines. Gives the way to stop. */
export function holdInPlace(control: HTMLElement): () => void {
  const { top } = control.getBoundingClientRect();
  const observer = new ResizeObserver(() => scrollBy(0, control.getBoundingClientRect().top - top));
  observer.observe(control.closest('.example') ?? control);
  return () => observer.disconnect();
}
