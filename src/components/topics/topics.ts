import type { Topic } from '../../core/models/topic.ts';
import { findModel, loadWithModels, MODEL_IDS } from './models.ts';

const FILES = import.meta.glob<Topic>('../../core/models/*/index.ts');
const topics = new Map<string, Topic>();

const loading = loadWithModels(FILES, (topic) => topics.set(topic.model.id, topic));
if (import.meta.env.SSR) await loading;

/** A model with its stories and slips. Import this only from a script that loads late, such as a panel. */
export const findTopic = (id: unknown): Topic => topics.get(findModel(id).id) as Topic;

/** A line of arithmetic is a model of no topic, and has none. */
export const slipsOf = (id: string): Topic['slips'] => (MODEL_IDS.includes(id) ? findTopic(id).slips : []);
