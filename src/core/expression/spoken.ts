import { splitPowerOfTen } from '../numbers/format.ts';
import { type Notation, writeEquation } from './plain.ts';
import type { Equation } from './printed.ts';

const SPEECH: Notation = {
  figure({ digits, percent }) {
    const [mantissa, exponent] = splitPowerOfTen(digits);
    const number = exponent ? `${mantissa} times 10 to the power ${exponent}` : mantissa;
    return number.replaceAll('-', 'minus ') + (percent ? ' percent' : '');
  },
  operators: {
    '+': ' plus ',
    '-': ' minus ',
    '*': ' times ',
    '/': ' divided by ',
    '^': ' to the power ',
    '=': ' equals ',
    '≈': ' is about ',
  },
  unary: { negate: 'minus ', exp: 'e to the power ', ln: 'the natural log of ' },
  calls: { log: 'the log of ', sqrt: 'the square root of ' },
  bracket: (inner) => `open bracket, ${inner}, close bracket,`,
};

/** For screen readers, which often skip typeset maths. */
export function toSpeech(equation: Equation): string {
  return writeEquation(equation, SPEECH).replace(/,+/g, ',').replace(/,$/, '');
}
