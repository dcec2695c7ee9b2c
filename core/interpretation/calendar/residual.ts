// The pieces that are older than the object in which they were found.
import { envelope, overlap, type YearRange } from '../../dates/years';
import { clamp, sum } from '../../math/arrays';
import type { Project } from '../../model/project';
import type { Id } from '../../model/records/table';
import type { Interpretation } from '../interpret';

/** So many pieces fall into these years: of the object's own time, and older ones. */
export interface ProfileStep extends YearRange {
  own: number;
  older: number;
}

const MOST_STEPS = 40;
const WIDTHS = [1, 2, 5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000];

export function hasResidualFinds({ run: { calendar } }: Interpretation): boolean {
  return Object.values(calendar?.residual ?? {}).some(({ attributes }) => attributes.length > 0);
}

/** `undefined` unless years were estimated by counts. */
export function residualShare({ run: { calendar, settings } }: Interpretation, object: Id): number | undefined {
  return settings.values === 'counts' ? calendar?.residual[object]?.share : undefined;
}

/** The share also counts finds that are only perhaps older. They are taken from the earliest steps before `year`. */
function withShare(steps: ProfileStep[], share: number, year: number): ProfileStep[] {
  let missing = sum(steps.map(({ own, older }) => share * (own + older) - older));
  return steps.map((step) => {
    const moved = step.to <= year ? clamp(missing, 0, step.own) : 0;
    missing -= moved;
    return { ...step, own: step.own - moved, older: step.older + moved };
  });
}

/** Each attribute's pieces are spread evenly over its life, in steps of one round width. Empty if no life is known. */
export function residualProfile(project: Project, { run: { calendar } }: Interpretation, object: Id): ProfileStep[] {
  const older = new Set(calendar?.residual[object]?.attributes);
  const finds = [...(project.cells.get(object) ?? [])].flatMap(([attribute, count]) => {
    const life = calendar?.lives[attribute];
    return life && count ? [{ from: life[0], to: Math.max(life[1], life[0] + 1), count, attribute }] : [];
  });
  if (finds.length === 0) return [];
  const all = envelope(finds);
  const least = (all.to - all.from) / MOST_STEPS;
  const width = WIDTHS.find((years) => years >= least) ?? Math.ceil(least);
  const first = Math.floor(all.from / width);
  const steps = Array.from({ length: Math.ceil(all.to / width) - first }, (_, at) => {
    const step = { from: (first + at) * width, to: (first + at + 1) * width };
    const pieces = (areOlder: boolean): number =>
      sum(
        finds.map((find) => {
          const { from, to } = overlap([find, step]);
          return older.has(find.attribute) === areOlder
            ? (find.count * Math.max(0, to - from)) / (find.to - find.from)
            : 0;
        }),
      );
    return { ...step, own: pieces(false), older: pieces(true) };
  });
  return withShare(steps, calendar?.residual[object]?.share ?? 0, calendar?.years[object]?.[1] ?? -Infinity);
}
