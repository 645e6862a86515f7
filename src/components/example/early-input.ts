type Control = HTMLInputElement | HTMLSelectElement;

function wasTouched(control: Control): boolean {
  const untouched = control.cloneNode(true) as Control;
  if ('defaultValue' in untouched) untouched.value = untouched.defaultValue;
  return untouched.value !== control.value;
}

/** Takes up whatever the reader typed or dragged before the script arrived. */
export function replayEarlyInput(example: HTMLElement): void {
  const builtByServer = example.querySelector('input[value]');
  if (!builtByServer) return;
  // Listed first, since taking up a box moves its slider.
  const touched = [...example.querySelectorAll<Control>('input, select')].filter(wasTouched);
  for (const control of touched) control.dispatchEvent(new Event('input'));
}
