import { spreadsheetFormula } from '../export/formula.ts';
import type { Kind } from './kinds.ts';
import { offerParts } from './offers.ts';
import { choicePart, numberPart } from './parts.ts';
import type { NumberPart, Problem } from './problem.ts';
import type { Random } from './random.ts';
import { solve, type Work } from './setting.ts';
import { inWords } from './values.ts';
import type { Drawn } from './work.ts';
import { wrongWorking } from './wrong-line.ts';

type Made = Pick<Problem, 'text' | 'parts' | 'quoted'>;
type Maker = (drawn: Drawn, random: Random) => Made;

const MAIN: Work = { answer: solve('') };

const say = ({ values, style }: Drawn, ...templates: string[]): string =>
  inWords(templates.join(' '), values, style);
const told = (drawn: Drawn, ...more: string[]): string =>
  say(drawn, drawn.setting.scene, drawn.setting.tell, ...more);
const mainPart = (drawn: Drawn, ask = drawn.setting.ask): NumberPart => numberPart(drawn, ask, MAIN);

/** The story with one of its numbers left for the student to find. */
function toldWithStep(drawn: Drawn): string {
  const { scene, tell, first } = drawn.setting;
  const rest = first.called ? [tell.replace(`{${first.gives}}`, first.called)] : [];
  return say(drawn, scene, first.tell, ...rest);
}

const usesAnswer = (work: Work): boolean => /\banswer\b/.test(JSON.stringify(Object.values(work)));

const plain: Maker = (drawn) => ({ text: told(drawn), parts: [mainPart(drawn)] });

/** Each kind of problem, made from any topic's setting. */
export const MAKERS: Record<Kind, Maker> = {
  plain,

  'spare-number'(drawn) {
    const { scene, spare, tell } = drawn.setting;
    return { text: say(drawn, scene, spare, tell), parts: [mainPart(drawn)] };
  },

  meaning(drawn, random) {
    const { ask, right, wrong } = drawn.setting.meaning;
    const choices = random(2) ? [...wrong] : [wrong[1], wrong[0]];
    const place = random(3);
    choices.splice(place, 0, right);
    const sentences = choices.map((choice) => say(drawn, choice));
    return {
      text: told(drawn),
      parts: [mainPart(drawn, ask), choicePart('What does your answer mean?', sentences, place)],
    };
  },

  'first-step'(drawn) {
    const { first, ask } = drawn.setting;
    return { text: toldWithStep(drawn), parts: [numberPart(drawn, ask, { step: first.move, ...MAIN })] };
  },

  'side-result'(drawn) {
    const { ask, work } = drawn.setting.side;
    return {
      text: told(drawn),
      parts: [numberPart(drawn, ask, usesAnswer(work) ? { ...MAIN, ...work } : work)],
    };
  },

  'wrong-line'(drawn, random) {
    const main = mainPart(drawn);
    const { lines, isWhole, at, why } = wrongWorking(main.solution, random);
    const numbers = lines.map((_, index) => `Line ${index + 1}`);
    return {
      text: told(
        drawn,
        drawn.setting.ask,
        `Here is ${isWhole ? '' : 'the start of '}a student’s working. It has one mistake.`,
      ),
      quoted: lines,
      parts: [
        { ...choicePart('In which line is the mistake made?', numbers, at), why },
        mainPart(drawn, 'Find the correct answer.'),
      ],
    };
  },

  offers: (drawn) => ({
    text: say(drawn, drawn.setting.scene, drawn.setting.offers.tell),
    parts: offerParts(drawn),
  }),

  change(drawn) {
    const { tell, ask, work } = drawn.setting.change;
    return { text: say(drawn, drawn.setting.scene, tell), parts: [numberPart(drawn, ask, work)] };
  },

  exam(drawn) {
    const { first, side } = drawn.setting;
    return {
      text: toldWithStep(drawn),
      parts: [
        numberPart(drawn, first.ask, { step: first.move }),
        mainPart(drawn),
        numberPart(drawn, side.ask, { ...MAIN, ...side.work }, 1),
      ],
    };
  },

  formula(drawn, random) {
    const { solution } = mainPart(drawn);
    const formula = spreadsheetFormula(solution, {});
    // No spreadsheet function answers this topic.
    if (!formula || formula.gives.startsWith('#')) return plain(drawn, random);
    const answer = formula.text;
    const upTo = (end: number): string => `${answer.slice(0, end + 1)}…`;
    const lastArgument = answer.lastIndexOf(drawn.style.listSeparator);
    return {
      text: told(drawn),
      parts: [
        {
          type: 'formula',
          ask: `${say(drawn, drawn.setting.ask)} Write one spreadsheet formula that gives the answer.`,
          answer,
          pieces: [],
          solution,
          hints: [upTo(answer.indexOf('(')), upTo(lastArgument)],
        },
      ],
    };
  },
};
