/** Lights up, throughout `example`, the quantity that `target` belongs to. */
export function lightUp(example: HTMLElement, target: EventTarget | null): void {
  const quantity =
    target instanceof Element ? target.closest<HTMLElement>('[data-quantity]')?.dataset.quantity : undefined;
  const wanted = quantity ? [...example.querySelectorAll(`[data-quantity="${quantity}"]`)] : [];
  for (const lit of example.querySelectorAll('[data-lit]'))
    if (!wanted.includes(lit)) lit.removeAttribute('data-lit');
  for (const element of wanted) element.toggleAttribute('data-lit', true);
}
