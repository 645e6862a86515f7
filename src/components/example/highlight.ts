/** The number of the step that `target` is in. */
export function stepAt(target: EventTarget | null): number | undefined {
  const step = target instanceof Element ? target.closest('[data-step]') : null;
  return step ? Number(step.getAttribute('data-step')) : undefined;
}

export function lightStep(example: HTMLElement | null, number?: number): void {
  example?.querySelector('[data-pointed]')?.removeAttribute('data-pointed');
  example?.querySelector(`[data-step="${number}"]`)?.setAttribute('data-pointed', '');
}

/** Lights up, throughout `example`, the quantity that `target` belongs to. */
export function lightUp(example: HTMLElement, target: EventTarget | null): void {
  const quantity =
    target instanceof Element ? target.closest<HTMLElement>('[data-quantity]')?.dataset.quantity : undefined;
  const wanted = quantity ? [...example.querySelectorAll(`[data-quantity="${quantity}"]`)] : [];
  for (const lit of example.querySelectorAll('[data-lit]'))
    if (!wanted.includes(lit)) lit.removeAttribute('data-lit');
  for (const element of wanted) element.toggleAttribute('data-lit', true);
}
