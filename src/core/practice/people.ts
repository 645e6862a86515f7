import type { Texts } from '../inputs/input.ts';
import { pick, type Random } from './random.ts';

const WOMEN = 'Maya Aisha Elena Priya Zoe Hana Rosa Amara Leila Nina Sofia Grace Mei Tara Ines Keiko';
const MEN = 'Leo Omar Kofi Ravi Diego Ben Jonas Theo Malik Ivan Luis Kenji Noah Arjun Felix Tariq';

const PEOPLE = [
  ...WOMEN.split(' ').map((who) => ({ who, he: 'she', his: 'her', him: 'her' })),
  ...MEN.split(' ').map((who) => ({ who, he: 'he', his: 'his', him: 'him' })),
];

/** Whom a problem is about, with the words that stand for them. */
export const person = (random: Random): Texts => ({ ...pick(random, PEOPLE) });
