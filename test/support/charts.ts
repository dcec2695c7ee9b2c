import { overlaps, textsIn } from '../../core/chart/shapes/scene';
import { Typesetter } from '../../core/chart/shapes/typesetter';
import { requireResult } from '../../core/interpretation/interpret';
import { outputWords } from '../../core/language/words';
import { analysisOf } from '../../core/model/project';
import { readFontMetrics } from '../../projects/export/fonts';

export const type = new Typesetter(readFontMetrics());

export const inputOf = (project, changes = {}) => ({
  project,
  result: requireResult(project),
  options: { ...analysisOf(project).chart, ...changes },
  type,
  words: outputWords(project),
});

export const shapesOf = (scene, layer) =>
  scene.layers.filter(({ name }) => !layer || name === layer).flatMap(({ shapes }) => shapes);

export const textsOf = (scene, layer) => shapesOf(scene, layer).flatMap((shape) => shape.text ?? []);

/** The pairs of texts that lie on each other. */
export function overlapping(scene) {
  const texts = textsIn(scene).map((shape) => ({ text: shape.text, box: type.textBox(shape) }));
  return texts.flatMap((one, at) =>
    texts.slice(at + 1).flatMap((other) => (overlaps(one.box, other.box) ? [[one.text, other.text]] : [])),
  );
}
