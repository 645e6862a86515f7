import { type Model, modelIn } from '../working/model.ts';
import * as accounts from './accounts/index.ts';
import * as annuity from './annuity/index.ts';
import * as annuityPv from './annuity-pv/index.ts';
import * as apr from './apr/index.ts';
import * as apy from './apy/index.ts';
import * as compare from './compare/index.ts';
import * as continuous from './continuous/index.ts';
import * as convertRate from './convert-rate/index.ts';
import * as depreciation from './depreciation/index.ts';
import * as doubling from './doubling/index.ts';
import * as fees from './fees/index.ts';
import * as flatLoan from './flat-loan/index.ts';
import * as frequency from './frequency/index.ts';
import * as futureValue from './future-value/index.ts';
import * as growthRate from './growth-rate/index.ts';
import * as inflation from './inflation/index.ts';
import * as loan from './loan/index.ts';
import * as loanAmount from './loan-amount/index.ts';
import * as loanBalance from './loan-balance/index.ts';
import * as loanPart from './loan-part/index.ts';
import * as loanRate from './loan-rate/index.ts';
import * as minimumPayment from './minimum-payment/index.ts';
import * as payoff from './payoff/index.ts';
import * as presentValue from './present-value/index.ts';
import * as savingsGoal from './savings-goal/index.ts';
import * as savingsPlan from './savings-plan/index.ts';
import * as sequence from './sequence/index.ts';
import * as simpleInterest from './simple-interest/index.ts';
import * as simplePrincipal from './simple-principal/index.ts';
import * as simpleRate from './simple-rate/index.ts';
import * as simpleTime from './simple-time/index.ts';
import * as simpleVsCompound from './simple-vs-compound/index.ts';
import * as taxDrag from './tax-drag/index.ts';
import * as timeToGoal from './time-to-goal/index.ts';
import * as timeline from './timeline/index.ts';
import type { Topic } from './topic.ts';

/** Every topic, in teaching order. A lesson's practice opens on the first of its topics. */
export const LISTED = [
  simpleInterest,
  simpleVsCompound,
  simplePrincipal,
  simpleRate,
  simpleTime,
  futureValue,
  frequency,
  apy,
  apr,
  convertRate,
  continuous,
  growthRate,
  timeToGoal,
  doubling,
  depreciation,
  presentValue,
  annuity,
  annuityPv,
  savingsGoal,
  timeline,
  loan,
  loanRate,
  payoff,
  loanPart,
  loanAmount,
  loanBalance,
  flatLoan,
  minimumPayment,
  inflation,
  taxDrag,
  accounts,
  fees,
  savingsPlan,
  compare,
  sequence,
] as const satisfies readonly Topic[];

export const TOPICS: readonly Topic[] = LISTED;
export const MODELS: Model[] = TOPICS.map(({ model }) => model);

export const findModel = (id: unknown): Model => modelIn(MODELS, id);
export const findTopic = (id: unknown): Topic => TOPICS[MODELS.indexOf(findModel(id))] as Topic;
