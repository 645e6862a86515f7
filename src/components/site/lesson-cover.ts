import type { Scene } from '../../core/figures/scene.ts';
import { findModel, MODELS } from '../../core/models/index.ts';
import { numberStyle } from '../../core/numbers/style.ts';
import { attempt, refuse } from '../../core/refusal.ts';
import { readInputs, sampleTexts } from '../../core/working/read-inputs.ts';
import { workOut } from '../../core/working/solution.ts';
import { authorError } from '../authoring/author-error.ts';
import { type Lesson, lessonPath } from '../course/lessons.ts';
import { findFigure, sceneOf } from '../topics/figures.ts';

function drawCover({ id, data }: Lesson): Scene {
  const own = MODELS.find(({ lesson }) => lesson === id)?.id ?? data.practice?.[0];
  const { model: named = own, figure, ...inputs } = data.cover ?? {};
  const model = findModel(named ?? refuse('No model names this lesson, so give it one.'));
  if (figure && !findFigure(model.id, figure)) refuse(`${model.id} has no figure “${figure}”.`);
  const texts = readInputs(model, { ...sampleTexts(model), ...inputs }, numberStyle());
  return sceneOf(workOut(model, texts, numberStyle()), figure) ?? refuse(`${model.id} has no figure.`);
}

/** The figure that stands for a lesson in a list. */
export function coverOf(lesson: Lesson, page: URL): Scene {
  const cover = attempt(() => drawCover(lesson));
  return cover.ok
    ? cover.value
    : authorError(new URL(lessonPath(lesson.id), page), 'The cover', cover.message);
}
