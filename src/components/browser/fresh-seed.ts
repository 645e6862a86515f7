/** Short enough to read out. */
export const freshSeed = (): number => Math.floor(Math.random() * 100_000);
