import { joined, listed, message, percent, quoted, type Phrase } from '../../language/message';
import { clamp } from '../../math/arrays';
import type { Project } from '../../model/project';
import type { Attribute } from '../../model/records/table';
import { REASON_WORDS } from '../../selection/selection';
import { applicable } from '../../wording';
import type { Interpretation } from '../interpret';
import type { Remark } from '../remark';
import { verdictOf } from '../verdict';
import type { Placing } from './place';
import { placedObjects, type Absence } from './placed';
import { pointingElsewhere } from './pointing';
import type { Position } from './position';

export function absenceText(why: Absence): Phrase {
  return why === 'new' ? message('placed-new') : REASON_WORDS[why];
}

/** "C", or "B to C, most likely C". */
export function stagesText({ stages }: Interpretation, { stages: [first, last], likeliest }: Position): Phrase {
  if (first === last) return stages[first].name;
  const [from, to, best] = [first, last, likeliest].map((stage) => stages[stage].name);
  return message('placed-range', { from, to, best });
}

/** The same for an object. Finds that contradict each other get no likeliest stage. */
export function placingText(result: Interpretation, placing: Placing | null): Phrase {
  if (!placing) return message('placed-nothing-known');
  return placing.fits ? stagesText(result, placing) : message('placed-no-fit');
}

/** Never quite certain, and never quite ruled out. */
export function chanceText(chance: number): Phrase {
  return percent(clamp(chance, 0.001, 0.999));
}

/** "C (80%), B (18%)", without the stages that are all but ruled out. */
export function chancesText({ stages }: Interpretation, { chances }: Position, most = Infinity): Phrase {
  const likely = [...chances.entries()].filter(([, chance]) => chance >= 0.05).sort(([, a], [, b]) => b - a);
  return joined(
    likely
      .slice(0, most)
      .map(([stage, chance]) => message('bracketed', { text: stages[stage].name, aside: chanceText(chance) })),
    ', ',
  );
}

/** The sentences on its finds that are out of their time, and on resting on one find alone. */
export function placingRemarks({ heirlooms, strays, known, unknown }: Placing): Phrase[] {
  const named = (attributes: Attribute[]): { count: number; labels: Phrase } => ({
    count: attributes.length,
    labels: listed(attributes.map(({ label }) => quoted(label))),
  });
  return applicable([
    heirlooms.length > 0 && message('placed-heirlooms', named(heirlooms)),
    strays.length > 0 && message('placed-strays', named(strays)),
    unknown > known && message('placed-mostly-unknown'),
    known === 1 && message('placed-one-find'),
  ]);
}

/** What must be said of any objects that are placed against this result. */
export function placingWarnings(
  project: Project,
  result: Interpretation,
  placed: readonly { label: string; placing: Placing | null }[],
): Remark[] {
  const named = (some: typeof placed): { count: number; labels: Phrase } => ({
    count: some.length,
    labels: listed(some.map(({ label }) => quoted(label))),
  });
  const [unplaced, misfits] = [
    placed.filter(({ placing }) => !placing),
    placed.filter(({ placing }) => placing?.fits === false),
  ];
  const isDoubtful = placed.length > unplaced.length && verdictOf(project, result).reliability === 'doubtful';
  return applicable([
    unplaced.length > 0 && { code: 'not-placed', text: message('placed-unplaced', named(unplaced)) },
    misfits.length > 0 && { code: 'fits-no-stage', text: message('placed-misfits', named(misfits)) },
    isDoubtful && { code: 'placed-in-doubt', text: message('placed-doubtful') },
  ]);
}

/** Of the passive objects alone: the user has asked for their places, and has only put the others aside. */
export function passiveWarnings(project: Project, result: Interpretation): Remark[] {
  const passive = placedObjects(project, result)
    .filter(({ why }) => why === 'passive')
    .map(({ object, placing }) => ({ label: object.label, placing }));
  return placingWarnings(project, result, passive);
}

export function pointingWarning(project: Project, result: Interpretation): Remark | null {
  const moves = pointingElsewhere(project, result).map(({ object, placing }) =>
    joined([quoted(object.label), result.stages[placing.likeliest].name], ' → '),
  );
  if (moves.length === 0) return null;
  return {
    code: 'finds-point-elsewhere',
    text: message('placed-pointing', { count: moves.length, moves: listed(moves) }),
  };
}
