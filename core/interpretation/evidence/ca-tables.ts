// The correspondence analysis in words, as tables and as JSON.
import { fixed, joined, listed, message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { sumsBefore } from '../../math/arrays';
import type { Project } from '../../model/project';
import type { Axis } from '../../model/records/table';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Rows } from '../rows';
import { caFigures, caFlip, caSigns, type CaFigures, type CaPoint } from './ca-figures';

export interface CaColumn {
  term: 'mass' | 'inertia' | 'coordinate' | 'contribution' | 'cos2';
  /** From 1. */
  axis?: number;
  decimals: number;
  of: (point: CaPoint) => number;
}

export interface CaTables extends Record<Axis | 'eigenvalues', Rows> {
  /** Which matrix was analyzed, and how. */
  about: string;
  /** What the columns mean, one sentence each. */
  terms: string[];
}

export const CA_TERMS = ['mass', 'inertia', 'coordinate', 'contribution', 'cos2'] as const;

/** `|| 0` turns −0 into 0. */
function toDecimals(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) || 0;
}

/** To one decimal, because the later axes differ by less than a percent. */
export function sharePhrase(share: number): Phrase {
  return message('percent', { number: fixed(100 * share, 1) });
}

/** Which matrix it is of, in a few words. */
export function caSubject({ run: { ordination }, values, contents }: Interpretation): Phrase {
  return message('ca-subject', {
    cells: values.amounts && contents.kind !== 'marks' ? 'amounts' : 'presence',
    objects: ordination.objects.length,
    attributes: ordination.attributes.length,
  });
}

/** All that a reader needs to get the same figures from another program. */
export function caAbout(result: Interpretation, { totalInertia, estimated }: CaFigures, flip: number[]): Phrase {
  const flipped = flip.filter((axis) => axis <= result.run.ordination.axes.length);
  return joined(
    applicable([
      message('ca-about', { subject: caSubject(result), inertia: fixed(totalInertia, 4) }),
      result.run.parts.length > 1 && message('ca-about-part'),
      estimated > 0 && message('ca-about-estimated', { count: estimated }),
      message('ca-about-signs'),
      flipped.length > 0 && message('ca-about-flipped', { count: flipped.length, axes: listed(flipped) }),
    ]),
  );
}

/** `axes` count from 1. Those that the run lacks are passed over. */
export function caColumns(result: Interpretation, flip: number[], axes?: number[]): CaColumn[] {
  const signs = caSigns(result, flip);
  const shown = axes?.filter((axis) => axis <= signs.length) ?? signs.map((_, at) => at + 1);
  return [
    { term: 'mass', decimals: 2, of: ({ mass }) => 100 * mass },
    { term: 'inertia', decimals: 2, of: ({ inertia }) => 100 * inertia },
    ...shown.flatMap((axis): CaColumn[] => [
      { term: 'coordinate', axis, decimals: 3, of: ({ coordinates }) => signs[axis - 1] * coordinates[axis - 1] },
      { term: 'contribution', axis, decimals: 2, of: ({ contributions }) => 100 * contributions[axis - 1] },
      { term: 'cos2', axis, decimals: 3, of: ({ cos2 }) => cos2[axis - 1] },
    ]),
  ];
}

export function inShownOrder(result: Interpretation, figures: CaFigures, side: Axis): CaPoint[] {
  const points = new Map(figures[side].map((point) => [point.id, point]));
  return result[side].flatMap(({ id }) => points.get(id) ?? []);
}

/** Of all the axes that the run keeps, or of some. `null` without a CA, or if the table has changed since. */
export function caTables(project: Project, result: Interpretation, words: Words, axes?: number[]): CaTables | null {
  const figures = caFigures(project, result);
  if (!figures) return null;
  const [{ say, t }, flip] = [words, caFlip(project)];
  const columns = caColumns(result, flip, axes);
  const headings = columns.map(({ term, axis }) =>
    axis ? t('ca-on-axis', { axis, term: t(`ca-${term}`) }) : t(`ca-${term}`),
  );
  const pointTable = (side: Axis): Rows => [
    [t('item-heading', { side }), ...headings],
    ...inShownOrder(result, figures, side).map((point) => [
      point.label,
      ...columns.map(({ of, decimals }) => toDecimals(of(point), decimals)),
    ]),
  ];
  const before = sumsBefore(figures.axes.map(({ share }) => share));
  return {
    about: say(caAbout(result, figures, flip)),
    terms: CA_TERMS.map((term) => t('labelled', { label: t(`ca-${term}`), text: t(`ca-${term}-means`) })),
    eigenvalues: [
      [t('plot-axis'), t('ca-eigenvalue'), t('ca-inertia'), t('ca-cumulative')],
      ...figures.axes.map(({ eigenvalue, share }, axis) => [
        axis + 1,
        toDecimals(eigenvalue, 4),
        toDecimals(100 * share, 1),
        toDecimals(100 * before[axis + 1], 1),
      ]),
    ],
    objects: pointTable('objects'),
    attributes: pointTable('attributes'),
  };
}

/** The keys that `correspondence` gains while the table is as the run saw it. */
export function caJson(project: Project, result: Interpretation): object | null {
  const figures = caFigures(project, result);
  if (!figures) return null;
  const flipped = caFlip(project);
  const signs = caSigns(result, flipped);
  const short = (value: number): number => toDecimals(value, 6);
  const points = (side: Axis): object =>
    Object.fromEntries(
      inShownOrder(result, figures, side).map(({ label, mass, inertia, coordinates, contributions, cos2 }) => [
        label,
        {
          mass: short(mass),
          inertia: short(inertia),
          coordinates: coordinates.map((coordinate, axis) => short(signs[axis] * coordinate)),
          contributions: contributions.map(short),
          cos2: cos2.map(short),
        },
      ]),
    );
  return {
    values: result.run.settings.values,
    totalInertia: short(figures.totalInertia),
    eigenvalues: figures.axes.map(({ eigenvalue }) => short(eigenvalue)),
    flipped,
    objects: points('objects'),
    attributes: points('attributes'),
  };
}
