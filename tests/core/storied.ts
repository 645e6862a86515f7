import { TOPICS } from '../../src/core/models/index.ts';

/** The ids of the topics that have word problems written for them. */
export const STORIED = TOPICS.filter(({ stories }) => stories).map(({ model }) => model.id);
