export const LETTER_WIDTH = 6.7;
const LINE_HEIGHT = 12.5;

/** Roughly, in pixels. Measuring would force a layout, and cannot be done at build time. */
export function textWidth(text: string): number {
  return Math.ceil(LETTER_WIDTH * Math.max(...text.split('\n').map((line) => line.length)));
}

/** Moves labels as little as it can so that none overlaps another or leaves the frame. Gives their centres. */
export function spread(labels: { y: number; text: string }[], top: number, bottom: number): number[] {
  const boxes = labels.map(({ y, text }) => ({ y, half: (LINE_HEIGHT * text.split('\n').length) / 2 + 1.5 }));
  const downwards = [...boxes].reverse().sort((a, b) => a.y - b.y);
  let edge = top;
  for (const box of downwards) {
    box.y = Math.max(box.y, edge + box.half);
    edge = box.y + box.half;
  }
  edge = bottom;
  for (const box of downwards.reverse()) {
    box.y = Math.min(box.y, edge - box.half);
    edge = box.y - box.half;
  }
  return boxes.map((box) => box.y);
}
