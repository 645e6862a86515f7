import { between, moved, oneOf, times, worked } from '../../practice/draws.ts';
import { lessAShare, twoTogether, whatIsLeft } from '../../practice/scenes/steps.ts';
import { type FirstStep, inScenes, type Scene, type Setting, solve, sum } from '../../practice/setting.ts';

const GAINED = { ask: 'How much does it bring in each year?', label: 'Each year', called: 'that profit' };

export const PROJECTS: Scene[] = [
  {
    scene: '{who} is thinking of buying a mower, to cut lawns in the summer.',
    draws: { pmt: between(300, 600, 50), years: between(3, 5), payLawn: between(15, 30, 5) },
    spare: '{He} would charge {payLawn} for a lawn.',
    first: whatIsLeft('pmt', 10, {
      tell: 'Each year {he} would earn {price}, and spend {cost} on fuel.',
      ...GAINED,
    }),
  },
  {
    scene: '{who} is thinking of buying a 3D printer, to sell models.',
    draws: { pmt: between(400, 1000, 40), years: between(3, 4), hours: between(5, 9) },
    spare: 'A model takes {hours} hours to print.',
    first: lessAShare('pmt', [20, 60], {
      tell: 'Sales would be {price} a year, and materials would take {share} of that.',
      ...GAINED,
    }),
  },
  {
    scene: '{who} is thinking of putting solar panels on {his} roof.',
    draws: { pmt: between(600, 1200, 50), years: between(10, 20, 5), panels: between(8, 14) },
    spare: 'There is room for {panels} panels.',
    first: twoTogether('pmt', 10, {
      tell: 'Each year they would save {price} on bills, and earn {extra} from spare power.',
      ...GAINED,
      called: 'both amounts',
    }),
  },
];

const worthIt = inScenes(PROJECTS, {
  section: 'npv-and-irr#net-present-value',
  draws: {
    rate: between(4, 8, 0.5),
    factor: between(0.7, 0.9, 0.05),
    costNow: worked('factor * pmt * (1 - (1 + rate)^(0 - years)) / rate', 50),
    count: worked('years'),
  },
  tell: 'The project costs {costNow} today, and brings in {pmt} at the end of each year for {years}. {He} could earn {rate} a year elsewhere, compounded yearly.',
  inputs: { flows: '-{costNow}at0_{pmt}at1count{count}', rates: '{rate}' },
  ask: 'What is the net present value (NPV)?',
  meaning: {
    ask: 'Find the net present value (NPV).',
    right: 'In money today, the project is this much better than earning {rate} elsewhere.',
    wrong: [
      'It is all the money that comes in, less the cost.',
      'It is the profit that the project makes each year.',
    ],
  },
  side: {
    ask: 'What is the most that {he} could pay today for the project, and still earn {rate} a year?',
    work: { most: sum('The cost plus the NPV', 'costNow + answer') },
  },
  offers: {
    draws: {
      costNow2: times('costNow', between(1.3, 1.6, 0.1), 50),
      pmt2: times('pmt', between(1.2, 1.5, 0.1), 10),
    },
    tell: 'Project A costs {costNow} today, and brings in {pmt} at the end of each year for {years}. Project B costs {costNow2}, and brings in {pmt2} a year for the same time. {He} could earn {rate} a year elsewhere, compounded yearly.',
    noun: 'Project',
    ask: 'Which project has the higher NPV?',
    best: 'most',
    gap: 'How much higher is it?',
  },
  change: {
    draws: { costRepair: times('costNow', between(0.02, 0.05, 0.01), 10) },
    tell: 'The project costs {costNow} today, and brings in {pmt} at the end of each year for {years}. It will also need a repair that costs {costRepair} in 2 years. {He} could earn {rate} a year elsewhere, compounded yearly.',
    ask: 'What is the net present value (NPV)?',
    work: { value: solve('', { flows: '-{costNow}at0_{pmt}at1count{count}_-{costRepair}at2' }) },
  },
});

const LENDERS: Omit<Scene, 'first'>[] = [
  {
    scene: '{who} looks at a bond that {his} city has issued.',
    draws: { fv: oneOf(1000, 2000, 5000), yearsOld: between(1, 2) },
    spare: 'It was issued {yearsOld} ago.',
  },
  {
    scene: '{who} looks at a bond that a games company has issued.',
    draws: { fv: oneOf(500, 1000), workers: between(200, 900, 100) },
    spare: 'The company has {workers} workers.',
  },
];

const coupon: FirstStep = {
  gives: 'pmt',
  draws: {},
  tell: 'Its coupon is {share} of its face value of {fv}.',
  called: 'the coupon',
  ask: 'How much is the coupon?',
  move: sum('Each coupon', 'fv * share'),
};
const BOND = 'The bond pays {pmt} at the end of each year for {years}, and also {fv} with the last payment.';

const bonds = inScenes(
  LENDERS.map((scene) => ({ ...scene, first: coupon })),
  {
    section: 'npv-and-irr#the-price-of-a-bond',
    draws: {
      share: between(3, 7),
      pmt: worked('fv * share'),
      rate: moved('share', -1.5, -0.5, 0.5, 1.5),
      years: between(4, 10),
      count: worked('years'),
    },
    tell: `${BOND} Similar bonds earn {rate} a year, compounded yearly.`,
    inputs: { flows: '{pmt}at1count{count}_{fv}at{count}', rates: '{rate}' },
    ask: 'What is a fair price for it today?',
    meaning: {
      ask: 'Find the present value of the bond.',
      right: 'If {he} pays this price, the bond’s internal rate of return (IRR) is {rate}.',
      wrong: [
        'If {he} pays more than this price, the bond’s IRR is above {rate}.',
        'It is the total of all the payments that the bond makes.',
      ],
    },
    side: {
      ask: '{He} buys it at a fair price and keeps it to the end. How much more does {he} get back than {he} paid?',
      work: {
        total: sum('Total received', 'pmt * years + fv'),
        more: sum('Less the price', 'total - answer'),
      },
    },
    offers: {
      draws: { factor: between(1.1, 1.6, 0.1), fvB: worked('fv + factor * pmt * years', 50) },
      tell: 'Bond A pays {pmt} at the end of each year for {years}, and also {fv} with the last payment. Bond B makes one payment, of {fvB}, in {years}. Similar bonds earn {rate} a year, compounded yearly.',
      noun: 'Bond',
      ask: 'Which bond is worth more today?',
      best: 'most',
      gap: 'How much more is it worth?',
      workB: { value: solve('', { flows: '{fvB}at{count}' }) },
    },
    change: {
      draws: { rate2: moved('rate', 1, 1.5, 2) },
      tell: `${BOND} Today, the rate on similar bonds rises from {rate} to {rate2} a year, compounded yearly.`,
      ask: 'By how much does its fair price fall?',
      work: {
        before: solve('Before the rise'),
        after: solve('After the rise', { rates: '{rate2}' }),
        fall: sum('The fall', 'before - after'),
      },
    },
  },
);

export const projects: Setting[] = [...worthIt, ...bonds];
