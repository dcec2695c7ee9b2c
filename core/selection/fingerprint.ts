import { mixBits } from '../math/random';
import { analysisOf, type Project } from '../model/project';
import { kindsIn } from '../model/records/kinds';
import { indexById, type Id } from '../model/records/table';
import { contemporariesOf, relationsAmong } from '../model/relations';
import type { Run } from '../model/results/result';
import { yearsOfFormat2 } from './format-2-years';
import { hintsOn, holdsPhases, phasesOf } from './knowledge';
import { selectForAnalysis, type Selection } from './selection';
import { yearEvidence } from './year-evidence';

/** Tell the other facts from cells, which are never negative. Stored fingerprints depend on these numbers. */
const MARK = {
  unknown: -1,
  pin: -2,
  relation: -3,
  strand: -4,
  contemporary: -5,
  firstYear: -6,
  early: -10,
  late: -11,
  phase: -12,
  sample: -13,
  rangeEnds: [-14, -15],
  dateEnds: [-16, -17, -18, -19],
};

type Note = (a: number, b: number, value: number) => void;

/** The years also go by the objects and attributes that are under a threshold. */
function noteYearEvidence(project: Project, selection: Selection, note: Note): void {
  const { objects, attributes, pieces, ranges } = yearEvidence(project, selection);
  const noteYears = (id: Id, years: (number | undefined)[], marks: number[]): void =>
    years.forEach((year, at) => Number.isFinite(year) && note(id, Math.round(Number(year)), marks[at]));
  const taken = indexById(attributes);
  objects.forEach(({ id }, row) => {
    project.cells.get(id)?.forEach((value, attribute) => value && taken.has(attribute) && note(attribute, id, value));
    for (const { years, sample, isCoin } of pieces[row]) {
      noteYears(id, [years.from, years.to, years.support.from, years.support.to], MARK.dateEnds);
      note(id, sample ?? 0, MARK.sample * (isCoin ? 2 : 1));
    }
  });
  ranges.forEach((range, column) => noteYears(attributes[column].id, [range?.from, range?.to], MARK.rangeEnds));
  for (const { earlier, later } of relationsAmong(project, objects)) note(later, earlier, MARK.relation);
  for (const set of contemporariesOf(project, objects))
    for (const id of set) note(Math.min(...set), id, MARK.contemporary);
  if (holdsPhases(project))
    for (const { row, phase } of phasesOf(project, objects)) note(objects[row].id, MARK.phase, phase);
}

/** Changes with anything that the run would read now, and not with labels, notes or the order of rows. */
export function fingerprintOf(
  project: Project,
  { settings: { strandField, fitDates }, scope, guidance }: Pick<Run, 'settings' | 'scope' | 'guidance'>,
  selection = selectForAnalysis(project),
): string {
  const { pins } = analysisOf(project);
  const attributes = new Set(selection.attributes.map(({ id }) => id));
  // These wrap round at 2³².
  const sums = new Uint32Array(2);
  const note: Note = (a, b, value) => {
    const bits = mixBits(mixBits(mixBits(a) + b) + Math.round(value * 1e6));
    sums[0] += mixBits(bits ^ a);
    sums[1] += bits;
  };
  for (const { id } of selection.objects) {
    project.cells.get(id)?.forEach((value, attribute) => {
      if (attributes.has(attribute)) note(id, attribute, value ?? MARK.unknown);
    });
    if (id in pins) note(id, pins[id], MARK.pin);
  }
  // The fingerprints of format 1 cover the relations of the objects that are left out, too.
  const relations = scope ? relationsAmong(project, selection.objects) : project.relations;
  for (const { earlier, later } of relations) note(earlier, later, MARK.relation);
  for (const set of contemporariesOf(project, selection.objects))
    for (const id of set) note(id, Math.min(...set), MARK.contemporary);
  // Before format 3 a run read one date of each object, and no phases.
  if (fitDates && !guidance) {
    yearsOfFormat2(project, selection.objects).forEach((years, row) => {
      const { id } = selection.objects[row];
      years.forEach((year, kind) => Number.isFinite(year) && note(id, Math.round(Number(year)), MARK.firstYear - kind));
    });
  }
  if (fitDates && guidance) noteYearEvidence(project, selection, note);
  const lines = [...selection.objects, ...selection.attributes];
  for (const { line, end } of hintsOn(project, lines)) note(lines[line].id, 0, MARK[end]);
  if (strandField !== null) {
    kindsIn(selection.objects, strandField).forEach(({ rows }, kind) => {
      for (const row of rows) note(selection.objects[row].id, kind, MARK.strand);
    });
  }
  return `${sums[0].toString(36)}-${sums[1].toString(36)}`;
}

/** The table, or what the analysis takes of it, has changed since the run. */
export function isOutOfDate(project: Project, run: Run): boolean {
  return run.fingerprint !== fingerprintOf(project, run);
}
