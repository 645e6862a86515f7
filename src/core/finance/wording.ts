import type { Named } from '../expression/tree.ts';
import { periodName } from '../inputs/frequencies.ts';
import { withCurrency } from '../numbers/format.ts';
import type { NumberStyle } from '../numbers/style.ts';

/** "$1", in the reader's currency. A bare 1 does not read as money. */
export const oneUnit = (style: NumberStyle): string => withCurrency('1', style);

/** "$1 a month". */
export const oneEachPeriod = (style: NumberStyle, m: Named): string => `${oneUnit(style)} a ${periodName(m)}`;
