// What would not print as the user expects.
import { detachedAnnotations } from '../interpretation/anchors';
import { directionOf, isTurnedByHand } from '../interpretation/evidence/direction';
import { placeWarnings } from '../interpretation/site/places';
import { listed, message, quoted, type Phrase } from '../language/message';
import { anchorLabel } from '../model/results/annotations';
import { applicable } from '../wording';
import type { ChartInput } from './drawing';
import { bodyOf } from './matrix/matrix-chart';
import { colouringOf } from './plots/colouring';
import { textsIn, type Scene } from './shapes/scene';

function undrawableTexts({ type }: ChartInput, scene: Scene): Phrase[] {
  return [...new Set(textsIn(scene).map(({ text }) => text))].flatMap((content) => {
    const characters = [...new Set(type.undrawable(content))];
    const aside = characters.slice(0, 3).join(' ');
    return characters.length > 0 ? [message('bracketed', { text: quoted(content), aside })] : [];
  });
}

function pooledAway({ project, result, pooled }: ChartInput): Phrase[] {
  const detached = pooled?.stages || pooled?.rare.length ? detachedAnnotations(project, result) : [];
  return detached
    .filter(({ kind }) => kind === 'note' || kind === 'highlight')
    .map((annotation) => quoted(anchorLabel(annotation)));
}

export function chartWarnings(input: ChartInput, scene: Scene): Phrase[] {
  const { project, result, whole = result, options } = input;
  const [body, undrawable, unseen] = [bodyOf(input), undrawableTexts(input, scene), pooledAway(input)];
  const isPlan = options.kind === 'plan';
  const isColoured = options.kind === 'ca' || (isPlan && !options.planByStage);
  const isStrandGone = options.strand !== null && !result.run.strands.some(({ id }) => id === options.strand);
  return applicable<Phrase>([
    (body || options.kind === 'plate') && isStrandGone && message('figures-strand-gone'),
    body?.categoriesRepeat && message('chart-categories-alike'),
    isColoured && colouringOf(input, options.colourBy).repeats && message('chart-kinds-alike'),
    body?.totals && result.contents.kind !== 'marks' && !result.values.amounts && message('chart-ordered-by-presence'),
    isPlan &&
      options.planAttribute !== null &&
      !result.attributes.some(({ id }) => id === options.planAttribute) &&
      message('plan-attribute-gone'),
    scene.layers.some(({ name, shapes }) => name === 'time-marks' && shapes.length > 0) &&
      result.run.direction === 'arbitrary' &&
      directionOf(project, whole).sign <= 0 &&
      !isTurnedByHand(result.run) &&
      message('chart-time-unbacked'),
    unseen.length > 0 && message('chart-annotations-pooled', { anchors: listed(unseen, 3) }),
    ...(isPlan ? placeWarnings(project, result.objects) : []),
    undrawable.length > 0 && message('chart-undrawable', { texts: listed(undrawable) }),
  ]);
}
