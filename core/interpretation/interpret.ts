import { periodCuts } from '../analysis/engine';
import { countBlocks, minorityCells } from '../kernel/block-counts';
import { describeBlocks } from '../kernel/describe';
import type { KernelCell } from '../kernel/kernel';
import { MEASURES, type Measure } from '../kernel/measure';
import { message, type Message, type Phrase } from '../language/message';
import { sequence, sum, sumsBefore } from '../math/arrays';
import { AS_RECORDED } from '../model/choices/choices';
import { contentsOf, type Contents } from '../model/contents';
import { analysisOf, currentRun, noResult, type Project } from '../model/project';
import { byId, type Attribute, type Id, type TableObject } from '../model/records/table';
import { arrangementOf, type Run } from '../model/results/result';
import { remembered } from '../remembered';
import { isOutOfDate } from '../selection/fingerprint';
import { tableMatrix } from '../selection/selection';
import { embeddedZeros } from '../sparse/gaps';
import { valuesIn, type Matrix } from '../sparse/matrix';
import { ignoredCells } from './ignored-cells';
import { holdsAmounts } from './measure';
import { shownCertainty, type ShownCertainty } from './shown-certainty';
import { describeStages, partitionBy, transitionsIn, type Extent, type Span, type Stage } from './stages';
import { describeStrands, type Strand } from './strands';
import { spanText } from './year-spans';

export type { Extent, Span, Stage };

export interface Period extends Extent {
  name: Message;
}

/** A run as the user sees it. Rows and columns are numbered in the order shown. */
export interface Interpretation {
  run: Run;
  objects: TableObject[];
  attributes: Attribute[];
  /** As entered. */
  matrix: Matrix;
  /** The cells that hold nothing but finds which the analysis ignores. */
  ignored: Matrix;
  contents: Contents;
  values: Measure;
  /** The finest division: where a stage has sub-stages, they stand in its place. */
  stages: Stage[];
  /** Those that have sub-stages. */
  mainStages: Stage[];
  /** Row → the stage beside its own that it is transitional to. */
  transitional: ReadonlyMap<number, number>;
  groups: Span[];
  /** Runs of whole stages, by their rows, if the settings ask for them. */
  periods: Period[];
  stageOfRow: Int32Array;
  groupOfColumn: Int32Array;
  /** None, or two or more. */
  strands: Strand[];
  /** −1 for an object without one. */
  strandOfRow: Int32Array;
  /** Set when just one strand is shown, of a result with that many objects: see `withOneStrand`. */
  only: { strand: Strand; of: number } | null;
  kernel: KernelCell[][];
  scores: { embeddedZeros: number; misplacedCells: number };
  /** Row by row, if it has been assessed for this arrangement. */
  certainty: ShownCertainty | null;
  /** The table has changed since the run. */
  outOfDate: boolean;
}

function numberedSpans(classes: unknown[][]): Span[] {
  const edges = sumsBefore(classes.map(({ length }) => length));
  return classes.map((_, index) => ({ name: String(index + 1), from: edges[index], to: edges[index + 1] }));
}

function periodsOf(stages: Stage[], kernel: KernelCell[][], { settings }: Run): Period[] {
  const cuts = settings.periods ? periodCuts(kernel, settings) : [];
  return cuts.slice(1).map((end, index) => ({
    name: message('run-period-named', { number: index + 1 }),
    from: stages[cuts[index]].from,
    to: stages[end - 1].to,
  }));
}

/** Until the next run, a new merge or variant stands where its attributes stood, and the other way round. */
function withSuccessors(project: Project, { scope }: Run, groups: Id[][]): Id[][] {
  const [now, then] = [analysisOf(project).choices, scope?.choices ?? AS_RECORDED];
  if ([now, then].every(({ variants, merges }) => variants.length + merges.length === 0)) return groups;
  const [known, placed] = [byId(project.attributes), new Set(groups.flat())];
  const successors = (id: Id): Id[] =>
    (then.merges.find((merge) => merge.id === id && !known.has(id))?.members ?? [id])
      .flatMap((member) => [member, ...now.variants.filter(({ of }) => of === member).map((variant) => variant.id)])
      .map((member) =>
        known.has(member) ? member : (now.merges.find(({ members }) => members.includes(member))?.id ?? member),
      );
  return groups.map((ids) =>
    ids.flatMap((id) => [id, ...successors(id).filter((next) => !placed.has(next) && placed.add(next))]),
  );
}

/** Works out everything that follows from an arrangement, so that changes by hand update it at once. */
export function interpret(project: Project, run: Run): Interpretation {
  const arrangement = arrangementOf(run);
  const [objectsById, attributesById] = [byId(project.objects), byId(project.attributes)];
  // Rows and columns deleted since the run drop out, and so does any stage or group that they leave empty.
  const stageLists = arrangement.stages
    .map(({ id, objects, within }) => ({
      id,
      within,
      members: objects.flatMap((object) => objectsById.get(object) ?? []),
    }))
    .filter(({ members }) => members.length > 0);
  const groupLists = withSuccessors(project, run, arrangement.groups)
    .map((ids) => ids.flatMap((id) => attributesById.get(id) ?? []))
    .filter((members) => members.length > 0);
  const objects = stageLists.flatMap(({ members }) => members);
  const attributes = groupLists.flat();
  const matrix = tableMatrix(project, objects, attributes);
  const rows = partitionBy(stageLists);
  const columns = partitionBy(groupLists.map((members) => ({ members })));
  const values = MEASURES[run.settings.values];
  const { kernel, characteristic } = describeBlocks({ matrix, values }, { rows, columns }, run.settings.kernelRule);
  const { stages, mainStages } = describeStages(project, run, stageLists, (level) =>
    level.count === rows.count ? characteristic : values.characteristic(values.read(matrix), level),
  );
  return {
    run,
    periods: periodsOf(stages, kernel, run),
    objects,
    attributes,
    matrix,
    ignored: ignoredCells({ objects, attributes, matrix }, project.derivation?.ignored),
    contents: contentsOf(
      objects.map((_, row) => valuesIn(matrix.rows, row)),
      holdsAmounts(project),
    ),
    values,
    stages,
    mainStages,
    transitional: transitionsIn(arrangement, stageLists),
    groups: numberedSpans(groupLists),
    stageOfRow: rows.classOf,
    groupOfColumn: columns.classOf,
    ...describeStrands(project, run, objects, matrix),
    only: null,
    kernel,
    scores: {
      embeddedZeros: embeddedZeros(matrix.columns, sequence(objects.length)),
      misplacedCells: sum(minorityCells(countBlocks(matrix, { rows, columns }))),
    },
    certainty: shownCertainty(run, objects.length),
    outOfDate: isOutOfDate(project, run),
  };
}

/** The result that the project shows, unless there is none or the table has lost all of it. */
export const currentResult = remembered((project: Project): Interpretation | null => {
  const run = currentRun(project);
  const result = run && interpret(project, run);
  return result && result.objects.length > 0 && result.attributes.length > 0 ? result : null;
});

export function requireResult(project: Project): Interpretation {
  const result = currentResult(project);
  if (!result) throw noResult(project);
  return result;
}

/** The user's own words for a stage's dates, or else its estimated years. */
export function stageDates({ dates, years }: Stage): Phrase {
  return dates || (years ? spanText(years) : '');
}

export function stagesIn({ stages }: Interpretation, period: Period): Stage[] {
  return stages.filter(({ from }) => from >= period.from && from < period.to);
}

export function mainStageOf({ mainStages }: Interpretation, { within }: Stage): Stage | undefined {
  return mainStages.find(({ id }) => id === within);
}

/** "B", or "B/C" if the object is transitional. */
export function stageNameOfRow({ stages, stageOfRow, transitional }: Interpretation, row: number): string {
  const [own, other] = [stageOfRow[row], transitional.get(row) ?? stageOfRow[row]];
  return stages
    .slice(Math.min(own, other), Math.max(own, other) + 1)
    .map(({ name }) => name)
    .join('/');
}

/** The main stages, and those that stand alone. */
export function upperStages({ stages, mainStages }: Interpretation): Stage[] {
  return [...mainStages, ...stages.filter(({ within }) => !within)].sort((a, b) => a.from - b.from);
}
