import { TOPICS } from '../../src/core/models/index.ts';

/** The ids of the topics that have version 1 stories. */
export const STORIED = TOPICS.filter(({ stories }) => stories).map(({ model }) => model.id);
