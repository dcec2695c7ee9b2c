// records + choices → table. The engine, the charts and the panels see only what comes out here.
import type { Nouns } from '../language/nouns';
import type { Analysis } from '../model/choices/analysis';
import type { Choices } from '../model/choices/choices';
import { analysisOf, asStored, type Derivation, type Project, type Tabled } from '../model/project';
import { unusedLabel } from '../model/records/cell-text';
import { byId, labelSet, type Attribute, type Id } from '../model/records/table';
import { relationsWithin } from '../model/relations';
import { withSnapshot } from '../model/snapshot';
import { remembered } from '../remembered';
import { withFields } from './carry-fields';
import { withKnowledge, type Descent } from './carry-knowledge';
import { withRelations } from './carry-relations';
import { retallies, tally, type Records, type Tally, type TallyChoices } from './tally';
import { withTypology, type Typed, type TypologyChoices } from './typology';

/** Each step is remembered apart, so that an edit repeats only those that it bears on. */
const STEPS = { most: 32 };

const tallyOf = remembered(tally, {
  ...STEPS,
  sourcesOf: (records: Records, choices: TallyChoices) => [
    ...[records.objects, records.attributes, records.cells, records.findList, records.findLines],
    ...[records.derivedObjects, records.derivedAttributes, JSON.stringify(choices)],
  ],
});

const typedOf = remembered(withTypology, {
  ...STEPS,
  sourcesOf: (draft, choices: TypologyChoices) => [draft, JSON.stringify(choices)],
});

/** The first step for any analysis of the project. */
export function tallyFor(records: Project, { choices, excluded, settings }: Analysis): Tally {
  const { skipped, objectsBy, attributesBy, measure, ignored } = choices;
  const isGrouped = objectsBy !== null;
  const recorded = isGrouped && excluded.length > 0 ? byId(records.objects) : undefined;
  const leftOut = excluded.filter((id) => recorded?.has(id));
  const byCounts = isGrouped && settings.values === 'counts';
  return tallyOf(records, { skipped, objectsBy, attributesBy, measure, ignored, leftOut, byCounts });
}

function typedFor(records: Project, analysis: Analysis, tallied: Tally): Typed {
  const { variants, merges } = analysis.choices;
  const leftOut = analysis.excluded.filter((id) => merges.some(({ members }) => members.includes(id)));
  // A line of a list is a piece, but a one in a table may only say that something is there.
  const byCounts = records.findList ? 'always' : 'among counts';
  return typedOf(tallied, {
    variants,
    merges,
    leftOut,
    addsOnes: analysis.settings.values === 'counts' ? byCounts : 'never',
  });
}

function descentsIn({ objects, attributes, members, parts }: Tally, { variants, merges }: Typed): Descent[] {
  return [
    ...objects.flatMap((line): Descent[] =>
      members.has(line.id) ? [{ line, sources: [...(members.get(line.id) ?? [])], is: 'union' }] : [],
    ),
    ...attributes.flatMap((line): Descent[] =>
      parts.has(line.id) ? [{ line, sources: parts.get(line.id) ?? [], is: 'part' }] : [],
    ),
    ...variants.map((line): Descent => ({ line, sources: [line.of], is: 'part' })),
    ...merges.map((line): Descent => ({ line, sources: line.members, is: 'union' })),
  ];
}

/** Without what only the choices need. A crossed type has the category and colour of the recorded one, unless it has its own. */
const plainAttributes = remembered((recorded: readonly Attribute[], { parts }: Tally, typed: Typed): Attribute[] => {
  const known = byId(recorded);
  // Another analysis may have given a recorded attribute the name of a merge.
  const taken = labelSet(typed.attributes.filter(({ id }) => known.has(id)));
  return typed.attributes.map((attribute) => {
    const { id, notes, category, colour } = attribute;
    if (known.has(id)) return attribute;
    const [whole, label] = [known.get(parts.get(id)?.[0] ?? 0), unusedLabel(attribute.label, taken)];
    taken.add(label);
    return { id, label, notes, category: category || (whole?.category ?? ''), colour: colour ?? whole?.colour ?? null };
  });
}, STEPS);

/** They decide whether the field holds calendar years, which a group can join. */
function datingIn({ dating, curve, marineCurve, era }: Project): unknown[] {
  return [dating, curve, marineCurve, era];
}

const describedOf = remembered(withFields, {
  ...STEPS,
  sourcesOf: (records, tallied, objectsBy) => [
    tallied,
    objectsBy,
    records.fields,
    records.coordinates,
    ...datingIn(records),
  ],
});

const nounsWith = remembered((shared: Nouns, own: Choices['nouns']): Nouns => ({ ...shared, ...own }));

type Derived = Tabled & { derivation: Derivation };

function recordedIn({
  objects,
  attributes,
  fields,
  cells,
  relations,
  contemporaries,
  typeDates,
  hints,
  nouns,
}: Tabled): Tabled {
  return { objects, attributes, fields, cells, relations, contemporaries, typeDates, hints, nouns };
}

const derive = remembered(
  (records: Project, tallied: Tally, typed: Typed, { objectsBy, nouns }: Choices): Derived => {
    const grouped = objectsBy === null ? null : describedOf(records, tallied, objectsBy);
    const stratified = grouped
      ? withRelations(records, grouped.objects, tallied.members)
      : { ...records, relations: relationsWithin(records.relations, byId(records.objects)), losses: [] };
    const descents = descentsIn(tallied, typed);
    const knowing = withKnowledge(records, descents, typed);
    return {
      objects: grouped?.objects ?? records.objects,
      fields: grouped?.fields ?? records.fields,
      attributes: plainAttributes(records.attributes, tallied, typed),
      cells: typed.cells,
      relations: stratified.relations,
      contemporaries: stratified.contemporaries,
      typeDates: knowing.typeDates,
      hints: knowing.hints,
      nouns: nounsWith(records.nouns, nouns),
      derivation: {
        recorded: recordedIn(records),
        ignored: typed.ignored,
        makeup: new Map(descents.map(({ line, sources }) => [line.id, sources])),
        losses: [tallied, grouped, stratified, knowing].flatMap((step) => step?.losses ?? []),
      },
    };
  },
  {
    ...STEPS,
    sourcesOf: (records, tallied, typed, { nouns }) => [
      JSON.stringify(nouns),
      typed,
      tallied,
      ...Object.values(recordedIn(records)),
      records.coordinates,
      ...datingIn(records),
    ],
  },
);

/** Most analyses take the table as it was recorded, and then cost nothing here. */
function isAsRecorded({ derivedObjects }: Project, { choices }: Analysis): boolean {
  const { ignored, variants, merges } = choices;
  return !retallies(choices) && ignored.length + variants.length + merges.length + derivedObjects.length === 0;
}

function tabulated(records: Project, known: Project): Project {
  const analysis = analysisOf(records);
  if (isAsRecorded(records, analysis)) return records;
  const tallied = tallyFor(records, analysis);
  const derived = derive(records, tallied, typedFor(records, analysis, tallied), analysis.choices);
  return derived.derivation === known.derivation ? known : { ...records, ...derived };
}

/** The project with the table of its current analysis. If it has that already, it is given back. */
export const asAnalyzed = remembered((project: Project): Project => {
  const [stored, { finished }] = [asStored(project), analysisOf(project)];
  return tabulated(finished ? withSnapshot(stored, finished.snapshot) : stored, project);
});

/** The same of today's records, even if the analysis is finished. */
export const asOfToday = remembered((project: Project): Project => tabulated(asStored(project), project));

/** The project as it would be with another analysis current. */
export function inAnalysis(project: Project, analysis: Id): Project {
  return asAnalyzed({ ...project, currentAnalysis: analysis });
}

/** The analysis's attributes as they are before its merges. */
export function unmergedAttributes(project: Project): readonly Attribute[] {
  const analysis = analysisOf(project);
  const unmerged = { ...analysis, choices: { ...analysis.choices, merges: [] } };
  return asAnalyzed({ ...project, analyses: [unmerged] }).attributes;
}

/** The recorded rows or columns behind one of the analysis, and the steps between. It is among them itself. */
export function lineage({ derivation }: Project, id: Id): Set<Id> {
  const ids = new Set([id]);
  for (const each of ids) derivation?.makeup.get(each)?.forEach((source) => ids.add(source));
  return ids;
}
