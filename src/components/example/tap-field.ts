const isTyping = (): boolean => document.activeElement?.matches('.chips input[type="text"]') ?? false;

/**
 * A press on a field's box. The first selects its value, so that typing replaces it, and a later one places the caret.
 * A chip whose slider is out of sight takes one tap before that, to bring the slider up without the keyboard.
 */
export function tapField(event: MouseEvent, choose: () => void): void {
  const box = event.currentTarget as HTMLInputElement;
  if (box === document.activeElement || event.button !== 0) return;
  // The browser would put the caret where the press was.
  event.preventDefault();
  const slider = box.parentElement?.querySelector<HTMLElement>('[data-for]:enabled');
  if (slider?.offsetWidth === 0 && !isTyping()) choose();
  else box.focus();
}

/** Puts the reader in a field, with its menu open if it has one and the browser allows. */
export function openField(field: HTMLElement | null): void {
  field?.focus();
  try {
    if (field instanceof HTMLSelectElement) field.showPicker?.();
  } catch {
    // A frame from another site may not. The menu has the focus all the same.
  }
}

/** Enter in a chip puts a phone's keyboard away. The focus goes to the chip's slider, and so is not lost. */
export function closeKeyboard({ key, currentTarget }: KeyboardEvent): void {
  const box = currentTarget as HTMLElement;
  if (key !== 'Enter' || box !== document.activeElement || !box.closest('[data-dock] .dock')) return;
  box.parentElement?.querySelector<HTMLElement>('[data-for]')?.focus();
}
