import { expect, test } from 'vitest';
import { estimatedMinutes } from '../../../src/components/authoring/length.ts';

test('a lesson’s length counts its words and its work, but not its tags, maths or optional parts', () => {
  const words = 'word '.repeat(130);
  expect(
    estimatedMinutes(
      `${words} $$long maths$$ <ByHand id="some words">${words}</ByHand> <Optional title="more">${words}</Optional>`,
    ),
  ).toBe(2 + 2.5);
});
