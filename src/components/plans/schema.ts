import { z } from 'astro/zod';

export const MINUTES = { period: 50, exit: 5 };

/** `inputs` and `vary` are written as in a link: "pv=900&rate=5", and "pv=500,1500,50" for from, to and step. */
const example = z.strictObject({ model: z.string(), inputs: z.string() });
const question = example.extend({
  text: z.string(),
  result: z.string().optional(),
  vary: z.string().optional(),
});

const stage = z.strictObject({
  minutes: z.number().int().positive(),
  do: z.string(),
  /** The id of the lesson's guess, example or sheet to project. */
  show: z.string().optional(),
  ask: z.string().optional(),
  answer: z.string().optional(),
});

/** A lesson's plan for one period. Its file has the lesson's name. */
export const planSchema = z.strictObject({
  stages: z
    .array(stage)
    .refine(
      (stages) => stages.reduce((sum, { minutes }) => sum + minutes, MINUTES.exit) === MINUTES.period,
      `With ${MINUTES.exit} for the exit ticket, the minutes must add up to ${MINUTES.period}.`,
    ),
  /** What does not fit in the period. */
  later: z.string().optional(),
  exit: question,
  /** Wrong workings of the exit ticket, as in a spreadsheet. */
  slips: z.array(z.strictObject({ sum: z.string(), why: z.string() })).min(1),
  homework: z.strictObject({ text: z.string(), example, questions: z.array(question).min(1) }),
});

export type Plan = z.infer<typeof planSchema>;
export type PlanQuestion = z.infer<typeof question>;
