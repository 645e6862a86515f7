import { rateConversion } from '../../export/rate-conversion.ts';

export const form = rateConversion('EFFECT', 'rate');
