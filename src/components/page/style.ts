import { signal } from '@preact/signals';
import { numberStyle } from '../../core/numbers/style.ts';

/** The currency and number style of everything on the page. */
export const pageStyle = signal(numberStyle());
