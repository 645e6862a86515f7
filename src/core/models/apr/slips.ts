import type { Slip } from '../../diagnosis/slip.ts';
import { CONVERTED_BACKWARDS } from '../../diagnosis/slips/rates.ts';
import { inPercent, subtract } from '../../expression/tree.ts';
import { yearlyGrowth } from '../../finance/growth.ts';
import type { SolutionOf } from '../../working/solution.ts';
import { inline } from '../../working/step.ts';
import type { model } from './model.ts';

const convertedBackwards: Slip = {
  id: 'wrong-direction',
  work({ wrong, solution }) {
    const { apy, n } = solution.inputs as SolutionOf<typeof model>['inputs'];
    return [wrong(inPercent(subtract(yearlyGrowth(inline, apy, n), 1)), 'apy')];
  },
  explain: () => CONVERTED_BACKWARDS,
};

export const slips: Slip[] = [convertedBackwards];
