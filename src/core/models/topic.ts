import type { Slip } from '../diagnosis/slip.ts';
import type { PracticeTopic } from '../practice/story.ts';

/** What a topic's `index.ts` exports. Its figures are the files beside it, which only the site loads. */
export interface Topic extends PracticeTopic {
  /** Wrong workings that belong to this model alone. Those in diagnosis/slips serve every model. */
  slips?: Slip[];
}
