/** A careful reader's pace, with formulas to stop at. */
const WORDS_A_MINUTE = 130;
const MINUTES_FOR = { Guess: 1, Example: 1, Sheet: 2, Task: 1, ByHand: 2.5, OpenQuestion: 1, Concept: 1 };

/** How long a lesson takes to read and to do, from its source. Optional folds and wrong choices are not counted. */
export function estimatedMinutes(source: string): number {
  const needed = source.replace(/<(Optional|Concept)\b.*?<\/\1>/gs, '<$1>');
  const words = needed.replace(/<(?:"[^"]*"|[^">])*>|\$\$.*?\$\$/gs, ' ').match(/[a-z’]{2,}/gi)?.length ?? 0;
  return Object.entries(MINUTES_FOR).reduce(
    (sum, [tag, minutes]) => sum + minutes * (needed.split(new RegExp(`<${tag}\\b`)).length - 1),
    words / WORDS_A_MINUTE,
  );
}
