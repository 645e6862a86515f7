import { constant, constantFrom, integer, oneof, record } from 'fast-check';

const decimal = (min, max, places) =>
  integer({ min, max }).map((units) => (units / 10 ** places).toFixed(places));
const mostly = (usual, ...rare) => oneof({ arbitrary: usual, weight: 5 }, constantFrom(...rare));

const amounts = mostly(decimal(0, 50_000_000, 2), '0', '0.01', '1501.50', '1000000000000');
const rates = mostly(decimal(-5000, 30_000, 3), '0', '-99', '1000', '0.0000000000012');
const terms = mostly(
  oneof(
    decimal(1, 60, 0),
    decimal(1, 6000, 2),
    decimal(1, 400, 0).map((months) => `${months}m`),
  ),
  '0',
  '90d',
  '1000',
);
const frequencies = mostly(constantFrom('1', '2', '4', '12', '52', '365'), 'continuous', '7', '100000000');

function valuesOf(name, input) {
  if (name === 'n') return frequencies;
  if (input.choices) return constantFrom(...input.choices);
  if (input.kind === 'percent') return input.signed ? rates : mostly(decimal(0, 600, 1), '0', '100');
  return { money: amounts, years: terms }[input.kind] ?? constant(input.sample);
}

/** Any inputs that a model's fields accept, ordinary and extreme. */
export const problemsFor = (model) =>
  record(
    Object.fromEntries(Object.entries(model.inputs).map(([name, input]) => [name, valuesOf(name, input)])),
  );
