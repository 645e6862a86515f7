// A model with its stories and slips, for practice and diagnosis.
export { findTopic } from '../../core/models/index.ts';
