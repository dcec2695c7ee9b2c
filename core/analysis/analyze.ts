import { agreement } from '../interpretation/agreement';
import { positionsOf, sequence } from '../math/arrays';
import { Random } from '../math/random';
import { correlation } from '../math/statistics';
import { currentRun, type Project } from '../model/project';
import { arrangementOf, flipped, objectOrder, type Arrangement, type Generation, type Run } from '../model/result';
import { settingsWarnings } from '../model/settings';
import type { TableObject } from '../model/table';
import { Problem } from '../problem';
import { VERSION } from '../about';
import { compareLabels } from '../wording';
import { canonicalOrder } from './canonical';
import { connectedParts, type Matrix } from './matrix';
import { solve } from './pipeline';
import { fingerprintOf, selectForAnalysis, tableMatrix, type Selection } from './selection';

function asPresence({ rows, columns }: Matrix): Matrix {
  const value = rows.value.map(() => 1);
  return { rows: { ...rows, value }, columns: { ...columns, value } };
}

function requireSomething(project: Project, selection: Selection): void {
  if (selection.objects.length > 0) return;
  const allEmpty = selection.setAside.objects.every(({ reason }) => reason === 'empty');
  throw new Problem(
    allEmpty || project.objects.length === 0
      ? 'The table holds no finds, so there is nothing to order. Enter or import some first.'
      : 'Every object is set aside, so there is nothing to order. Leave fewer rows and columns out.',
  );
}

/** Finds give no direction. Following the labels at least gives the same one for every seed. */
function facingLabels(arrangement: Arrangement, objects: TableObject[]): Arrangement {
  const byLabel = sequence(objects.length).sort((a, b) => compareLabels(objects[a].label, objects[b].label));
  const rankOf = new Map(Array.from(positionsOf(byLabel), (rank, index) => [objects[index].id, rank]));
  const ranks = objectOrder(arrangement).map((id) => rankOf.get(id) ?? 0);
  return correlation(ranks, sequence(ranks.length)) < 0 ? flipped(arrangement) : arrangement;
}

/** A direction that the user has seen, and perhaps flipped and annotated, outlasts a new analysis. */
function facingAsBefore(arrangement: Arrangement, project: Project): Arrangement {
  const previous = currentRun(project);
  return previous && agreement(objectOrder(arrangement), objectOrder(arrangementOf(previous))) < 0
    ? flipped(arrangement)
    : arrangement;
}

/** Analyzes a project with its own settings. The run and its stages get their ids in `addRun`. */
export function analyze(project: Project, report: (generation: Generation) => void = () => undefined): Run {
  const { settings } = project;
  const selection = selectForAnalysis(project);
  requireSomething(project, selection);
  const labelsOf = (items: { label: string }[]): string[] => items.map(({ label }) => label);
  const read = (objects: Selection['objects'], attributes: Selection['attributes']): Matrix =>
    asPresence(tableMatrix(project, objects, attributes));
  const canonical = canonicalOrder(
    read(selection.objects, selection.attributes),
    labelsOf(selection.objects),
    labelsOf(selection.attributes),
  );
  const objects = Array.from(canonical.rows, (row) => selection.objects[row]);
  const attributes = Array.from(canonical.columns, (column) => selection.attributes[column]);
  const matrix = read(objects, attributes);

  const history: Generation[] = [];
  const solution = solve(matrix, {
    settings,
    random: new Random(settings.seed),
    report: (generation) => {
      history.push(generation);
      report(generation);
    },
  });
  const arrangement = {
    stages: solution.stages.map((rows, index) => ({ id: index + 1, objects: rows.map((row) => objects[row].id) })),
    groups: solution.groups.map((columns) => columns.map((column) => attributes[column].id)),
  };
  const parts = connectedParts(matrix).map(({ rows }) => rows.map((row) => objects[row].id));
  return {
    id: 1,
    version: VERSION,
    settings,
    fingerprint: fingerprintOf(project, selection),
    computed: facingAsBefore(facingLabels(arrangement, objects), project),
    edited: null,
    structure: solution.structure,
    shuffleTest: solution.shuffleTest,
    parts: parts.length > 1 ? parts : [],
    setAside: selection.setAside,
    history,
    warnings: settingsWarnings(settings),
  };
}
