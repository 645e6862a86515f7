import { firstAndRest, wordsOf } from '../authoring/paragraphs.ts';

/** A concept question's parts, read from its rendered HTML, or what the author must put right. */
type Read<Parts> = Parts | { fault: string };

/** A choice's first paragraph is the answer on offer, and the rest is the reply to it. */
export function readChoice(html: string): Read<{ answer: string; reply: string }> {
  const [answer, reply] = firstAndRest(html);
  if (!wordsOf(answer)) return { fault: 'A choice is empty.' };
  if (!reply)
    return { fault: `The choice “${wordsOf(answer)}” has no reply. Write one under it, after a blank line.` };
  return { answer, reply };
}

/** Whatever comes before the first choice is the question. `letter` is the right choice's. */
export function readConcept(html: string): Read<{ question: string; choices: string; letter: string }> {
  const choices = [...html.matchAll(/<details class="choice" data-verdict="(\w+)"/g)];
  const start = choices[0]?.index ?? html.length;
  const question = html.slice(0, start);
  const right = choices.flatMap(([, verdict], index) => (verdict === 'right' ? [index] : []));
  if (!wordsOf(question)) return { fault: 'Write the question before its first <Choice>.' };
  const quoted = `“${wordsOf(question)}”`;
  if (choices.length < 2) return { fault: `${quoted} needs two or more choices.` };
  if (right.length !== 1)
    return { fault: `${quoted} has ${right.length} right choices. Mark exactly one <Choice right>.` };
  return { question, choices: html.slice(start), letter: String.fromCharCode(65 + (right[0] ?? 0)) };
}
