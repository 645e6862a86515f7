/** The parts of the book, in order. */
export const PARTS = ['How money grows', 'Planning with it', 'What eats it', 'Tools'] as const;
