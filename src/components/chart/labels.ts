const LINE_HEIGHT = 12.5;

function letterWidth(letter: string): number {
  if (/[MWmw%]|(?!\p{sc=Latin})\p{L}/u.test(letter)) return 11.5;
  if (/[ijlfrt.,’'\s]/.test(letter)) return 4.4;
  return /[a-z]/.test(letter) ? 7 : 7.8;
}

/** Roughly, in pixels. Measuring would force a layout, and cannot be done at build time. */
export function textWidth(text: string): number {
  const lineWidth = (line: string): number => [...line].reduce((sum, letter) => sum + letterWidth(letter), 0);
  return Math.ceil(Math.max(...text.split('\n').map(lineWidth)));
}

/** Moves labels as little as it can so that none overlaps another or leaves the figure. Gives their centres. */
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
