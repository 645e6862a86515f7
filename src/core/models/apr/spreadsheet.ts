import { rateConversion } from '../../export/rate-conversion.ts';

export const form = rateConversion('NOMINAL', 'apy');
