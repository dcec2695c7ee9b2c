// What would not print as the user expects.
import { detachedAnnotations } from '../interpretation/anchors';
import { directionOf, isTurnedByHand } from '../interpretation/evidence/direction';
import { placeWarnings } from '../interpretation/site/places';
import { applicable, listed, quoted } from '../wording';
import { say, type ChartInput } from './drawing';
import { bodyOf } from './matrix/matrix-chart';
import { colouringOf } from './plots/colouring';
import { textsIn, type Scene } from './shapes/scene';

function undrawableTexts({ type }: ChartInput, scene: Scene): string[] {
  return [...new Set(textsIn(scene).map(({ text }) => text))].flatMap((content) => {
    const characters = [...new Set(type.undrawable(content))];
    return characters.length > 0 ? [`${quoted(content)} (${characters.slice(0, 3).join(' ')})`] : [];
  });
}

function pooledAway({ project, result, pooled }: ChartInput): string[] {
  const detached = pooled?.stages || pooled?.rare.length ? detachedAnnotations(project, result) : [];
  return detached
    .filter(({ kind }) => kind === 'note' || kind === 'highlight')
    .map(({ anchorLabel }) => quoted(anchorLabel));
}

export function chartWarnings(input: ChartInput, scene: Scene): string[] {
  const { project, result, options } = input;
  const [body, undrawable, unseen] = [bodyOf(input), undrawableTexts(input, scene), pooledAway(input)];
  const isPlan = options.kind === 'plan';
  const isColoured = options.kind === 'ca' || (isPlan && !options.planByStage);
  return applicable([
    body?.categoriesRepeat &&
      'Some categories share a colour or symbol, so the legend cannot tell them apart. Use fewer, or give each its own colour.',
    isColoured &&
      colouringOf(input, options.colourBy).repeats &&
      'There are more kinds than symbols, so some look alike. Use colour, or colour by the place in the order.',
    body?.totals &&
      result.contents.kind !== 'marks' &&
      !result.values.amounts &&
      'The bars show counts, but the order was found from presence alone. To order by what the chart shows, analyze by counts.',
    isPlan &&
      options.planAttribute !== null &&
      !result.attributes.some(({ id }) => id === options.planAttribute) &&
      'The attribute that the plan should pick out is not in this result, so it shows all objects.',
    scene.layers.some(({ name, shapes }) => name === 'time-marks' && shapes.length > 0) &&
      result.run.direction === 'arbitrary' &&
      directionOf(project, result).sign <= 0 &&
      !isTurnedByHand(result.run) &&
      'The chart marks one end as older, but the finds do not tell which is. Check it, and flip time if it is wrong.',
    unseen.length > 0 && `The pooled chart has no place for the annotations on ${listed(unseen, 3)}.`,
    ...(isPlan ? placeWarnings(project, result.objects) : []),
    undrawable.length > 0 &&
      `No bundled font can draw some characters in ${listed(undrawable)}. They come out as empty boxes in PDF and PNG; change them, or use SVG.`,
  ]).map((warning) => say(input, warning));
}
