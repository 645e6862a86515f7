import type { Texts } from '../../inputs/input.ts';
import { inputs } from './inputs.ts';

const starter = (flows: string, rates: string, more?: Texts): Texts => ({
  flows,
  rates,
  find: 'value',
  at: '0',
  ...more,
});

/** Usual kinds of question, for a reader to change into their own. */
export const STARTERS: Record<string, Texts> = {
  'One amount': starter('1000at5', '5'),
  'A project': starter(inputs.flows.sample, inputs.rates.sample),
  'A bond': starter('25at6mevery6mcount16_1000at8', '6n2'),
  'A deferred pension': starter('12000at11count15', '5'),
  'A rate change': starter('2000at0_100at1mevery1mcount60', '3n12_5n12from2', { at: '5' }),
  'Two debts for one': starter('3000at1_5000at4_-xat2', '6n4', { find: 'amount' }),
};
