import type { Slip } from '../../diagnosis/slip.ts';
import { CONVERTED_BACKWARDS } from '../../diagnosis/slips/rates.ts';
import { inPercent } from '../../expression/tree.ts';
import { nominalRate } from '../../finance/nominal-rate.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { inline } from '../../working/step.ts';
import type { model } from './model.ts';

const convertedBackwards: Slip = {
  id: 'wrong-direction',
  work({ wrong, solution }) {
    const { rate, n } = solution.inputs as SolutionOf<typeof model>['inputs'];
    return [wrong(inPercent(nominalRate(inline, rate, n)), 'rate')];
  },
  explain: () => CONVERTED_BACKWARDS,
};

export const slips: Slip[] = [convertedBackwards];
