/** The parts of the book, in order. */
export const PARTS = [
  'How money grows',
  'Planning with it',
  'Inflation, tax, fees and risk',
  'Tools',
] as const;
