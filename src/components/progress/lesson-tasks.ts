/** The ids of a lesson's checked tasks, read from its source, so that any page can count them. */
export const taskIds = (source = ''): string[] =>
  [...source.matchAll(/<(?:Task|ByHand)\s(?:"[^"]*"|[^">])*?\bid="([^"]+)"/g)].map(([, id = '']) => id);
