// Drawings beyond the names of the attributes. They are wider than a column, so they stand in tiers, on leaders.
import { largest, sum } from '../../math/arrays';
import { pictureOf } from '../../model/project';
import type { Image } from '../../model/records/pictures';
import { layer, together, type ChartInput, type Drawing } from '../drawing';
import type { Edge } from './label-edge';
import { apartHeading } from './lines-apart';
import { pictureCredits } from './picture-credits';
import { spread } from './spread';

/** The ways to try: more tiers first, and then smaller drawings. */
const WAYS = [...[1, 2, 3, 4].map((tiers) => ({ tiers, size: 26 })), ...[21, 16].map((size) => ({ tiers: 4, size }))];
/** The room of a leader that passes between drawings, the space beside a drawing, and that in which leaders bend. */
const [PASSAGE, SPACE, BEND] = [2, 3, 8];
/** The furthest that a drawing may stand aside from its name. */
const MOST_ASIDE = 30;

/** Where the label of a line ends. */
export interface LabelEnd {
  line: number;
  along: number;
  out: number;
}

type Head = LabelEnd & { image: Image };

export function hasPictureHeads({ options, project, result }: ChartInput): boolean {
  return options.pictureHeads && result.attributes.some(({ id }) => pictureOf(project, id));
}

/** For each head, its place in every tier up to its own. All keep their order, so no leaders cross. `null` without room. */
function routes(heads: Head[], length: number, { tiers, size }: (typeof WAYS)[number]): number[][] | null {
  const places = heads.map((): number[] => []);
  for (let tier = 0; tier < tiers; tier++) {
    const reaching = [...heads.keys()].filter((at) => at % tiers >= tier);
    const wishes = reaching.map((at) => ({ at: heads[at].along, size: at % tiers === tier ? size + SPACE : PASSAGE }));
    if (sum(wishes.map((wish) => wish.size)) > Math.max(length, size + SPACE + tiers * PASSAGE)) return null;
    spread(wishes, length).forEach((place, index) => places[reaching[index]].push(place));
  }
  return heads.every(({ along }, at) => places[at].every((place) => Math.abs(place - along) <= MOST_ASIDE))
    ? places
    : null;
}

export function pictureHeads(input: ChartInput, edge: Edge, ends: LabelEnd[]): Partial<Drawing> {
  const { project, result, type, words } = input;
  const heads = ends.flatMap((end) => {
    const image = pictureOf(project, result.attributes[end.line].id);
    return image ? [{ ...end, image }] : [];
  });
  const apart = result.apart?.attributes ?? [];
  const heading = apart.length > 0 ? 1.1 * type.labelWidth(words.say(apartHeading('attributes', apart))) + 4 : 0;
  const base = largest([heading, ...ends.map(({ out }) => out)]) + 3;
  for (const way of WAYS) {
    const places = routes(heads, edge.length, way);
    if (!places) continue;
    const foot = (tier: number): number => base + BEND + tier * (way.size + BEND);
    const shapes = heads.flatMap(({ along, out, image }, at) => {
      const own = places[at].length - 1;
      const through = places[at].flatMap((place, tier): [number, number][] => [
        [place, foot(tier) - 2.5],
        [place, tier === own ? foot(tier) - 1 : foot(tier) + way.size],
      ]);
      return [
        edge.leader([[along, out + 2], [along, base], ...through]),
        edge.picture(places[at][own], foot(own), way.size, image),
      ];
    });
    const columns = heads.map(({ line }) => line);
    return together(layer('picture-heads', shapes), pictureCredits(input, columns));
  }
  return { isCramped: true };
}
