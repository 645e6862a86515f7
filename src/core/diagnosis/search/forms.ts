import { binary, copy, figure, isBinary, isFrequency, type Sum, withParts } from './sum.ts';

type Form = (node: Sum) => Sum | false | undefined;

/** Every book keeps r ÷ n whole. */
const quotient = (node: Sum): [Sum, Sum] | undefined =>
  isBinary(node) && node.operator === '/' && !isFrequency(node.parts[1]) ? node.parts : undefined;

/** x^N, for x^−N. */
function growthOf(node: Sum | undefined): Sum | undefined {
  if (!node || !isBinary(node) || node.operator !== '^' || node.parts[1].value >= 0) return undefined;
  const [base, exponent] = node.parts;
  return binary(
    copy(base),
    '^',
    exponent.operator === 'negate' ? copy(exponent.parts[0] as Sum) : figure(-exponent.value),
  );
}

/** x^N, for 1 − x^−N. */
const growthIn = (node: Sum): Sum | undefined =>
  node.operator === '-' && node.parts[0]?.value === 1 ? growthOf(node.parts[1]) : undefined;

/** a ÷ (b ÷ c) → a × c ÷ b, and a × (b ÷ c) → a × b ÷ c. */
const oneFraction: Form = (node) => {
  const [over, under] = (isBinary(node) && quotient(node.parts[1])) || [];
  if (!over || !under || !isBinary(node)) return undefined;
  if (node.operator === '*') return binary(binary(node.parts[0], '*', over), '/', under);
  return node.operator === '/' && binary(binary(node.parts[0], '*', under), '/', over);
};

/** x^−N → 1 ÷ x^N. */
const dividedByGrowth: Form = (node) => {
  const growth = growthOf(node);
  return growth && binary(figure(1), '/', growth);
};

/** a ÷ (1 − x^−N) → a × x^N ÷ (x^N − 1), and (1 − x^−N) ÷ i → (x^N − 1) ÷ (i × x^N). */
const positivePowers: Form = (node) => {
  const [over, under] = quotient(node) ?? [];
  if (!over || !under) return undefined;
  const [above, below] = [growthIn(over), growthIn(under)];
  if (below) return binary(binary(over, '*', below), '/', binary(copy(below), '-', figure(1)));
  return above && binary(binary(above, '-', figure(1)), '/', binary(under, '*', copy(above)));
};

/** a ÷ b → a × (1 ÷ b): a printed table gives the factor to multiply by. */
const tableFactor: Form = (node) => {
  const [over, under] = quotient(node) ?? [];
  return over && under?.step && binary(over, '*', binary(figure(1), '/', under));
};

function inForm(sum: Sum, form: Form): Sum {
  const parts = sum.parts.map((part) => inForm(part, form));
  const node = parts.every((part, at) => part === sum.parts[at]) ? sum : withParts(sum, parts);
  const changed = form(node);
  return changed ? { ...changed, step: sum.step } : node;
}

/** The same sum as other books print it, ours first. Each has its own brackets to lose and parts to round. */
export function formsOf(sum: Sum): Sum[] {
  const fraction = inForm(sum, oneFraction);
  const forms = [
    sum,
    fraction,
    inForm(fraction, dividedByGrowth),
    inForm(fraction, positivePowers),
    inForm(sum, positivePowers),
    tableFactor(sum) || sum,
  ];
  return [...new Set(forms)];
}
