/** Takes up whatever the reader typed or dragged before the script arrived. */
export function replayEarlyInput(example: HTMLElement): void {
  const builtByServer = example.querySelector('input[value]');
  if (!builtByServer) return;
  for (const control of example.querySelectorAll<HTMLInputElement | HTMLSelectElement>('input, select')) {
    const untouched = control.cloneNode(true) as typeof control;
    if ('defaultValue' in untouched) untouched.value = untouched.defaultValue;
    if (untouched.value !== control.value) control.dispatchEvent(new Event('input'));
  }
}
