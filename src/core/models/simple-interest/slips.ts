import type { Slip } from '../../diagnosis/slip.ts';
import { compounded } from '../../diagnosis/slips/growth.ts';

export const slips: Slip[] = [compounded];
