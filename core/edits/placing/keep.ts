// One edit that adds dated objects to today's records, passive in every analysis, so that no result changes.
import { joined, listed, message, quoted, type Phrase } from '../../language/message';
import { isDeepEqual } from '../../math/equal';
import type { Analysis } from '../../model/choices/analysis';
import { analysisName, analysisOf, asStored, currentRun, type Project } from '../../model/project';
import { unusedLabel } from '../../model/records/cell-text';
import { byId, labelSet, type Attribute, type CellValue, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { fingerprintOf } from '../../selection/fingerprint';
import { asOfToday, tallyFor } from '../../tabulation/as-analyzed';
import { countedAttributes } from '../../tabulation/draft';
import { applicable } from '../../wording';
import { ofRecords, set, update, type Command, type Edit } from '../edit';
import { revision } from '../revision/revise';
import type { Arrivals } from './arrivals';
import type { Dated } from './dating';
import { recording } from './recording';

/** How a name in the file is recorded, so that the analysis takes it for what it was matched to. */
interface Filing {
  /** The label of a recorded attribute, or what the list calls a crossed one. */
  key: string;
  /** The variant that must take these finds. */
  variant?: Id;
  /** The merge that it must join: the file names the merge, and does not say which of its members was found. */
  merge?: Id;
}

/** Id → what the records call it, of the attributes before any variants and merges. */
function keysIn(records: Project): Map<Id, string> {
  const derived = byId(records.derivedAttributes);
  const { attributes } = tallyFor(records, analysisOf(records));
  return new Map(attributes.map(({ id, label }) => [id, derived.get(id)?.key ?? label]));
}

function filingOf(records: Project, keys: Map<Id, string>, { id, label }: Pick<Attribute, 'id' | 'label'>): Filing {
  const { merges, variants } = analysisOf(records).choices;
  const [merge, variant] = [byId(merges).get(id), byId(variants).get(id)];
  if (variant) return { key: keys.get(variant.of) ?? label, variant: id };
  if (!merge) return { key: keys.get(id) ?? label };
  const { members } = merge;
  const namesake = members.length === 1 ? members[0] : members.find((member) => keys.get(member) === label);
  return namesake === undefined ? { key: label, merge: id } : filingOf(records, keys, { id: namesake, label });
}

/** Old label → new, for those that are taken. */
function freeLabels(labels: string[], taken: Set<string>): Map<string, string> {
  const all = new Set([...taken, ...labels]);
  return new Map(
    labels
      .filter((label) => taken.has(label))
      .map((label) => {
        const free = unusedLabel(label, all);
        all.add(free);
        return [label, free];
      }),
  );
}

/** The arrivals under the labels and names that they are to be recorded with. */
function relabelled(
  { project, arrivals }: Dated,
  filings: Map<string, Filing>,
): { arrivals: Arrivals; renamed: [string, string][] } {
  const [records, { objectsBy }] = [asStored(project), analysisOf(project).choices];
  const groups = records.derivedObjects.filter(({ by }) => by[0] === objectsBy);
  const ofRows = freeLabels(
    [...arrivals.rows.keys()],
    new Set([...labelSet([...project.objects, ...asOfToday(project).objects]), ...groups.map(({ key }) => key)]),
  );
  const ofObjects =
    objectsBy === null ? ofRows : freeLabels([...labelSet(arrivals.objects)], labelSet(records.objects));
  const [row, object] = [ofRows, ofObjects].map((labels) => (label: string) => labels.get(label) ?? label);
  const withLabel = <Own extends { label: string }>(own: Own): Own => ({ ...own, label: object(own.label) });
  return {
    arrivals: {
      ...arrivals,
      objects: arrivals.objects.map(withLabel),
      rows: new Map(Array.from(arrivals.rows, ([label, members]) => [row(label), members.map(withLabel)])),
      finds: arrivals.finds.map((find) => ({
        ...find,
        object: object(find.object),
        row: row(find.row),
        name: filings.get(find.name)?.key ?? find.name,
      })),
    },
    renamed: [...new Map([...ofObjects, ...ofRows])],
  };
}

/** New groups are passive. A new object that would join an old group is left out, which keeps it out of that. */
function withPassive(analysis: Analysis, before: Project, after: Project): Analysis {
  const added = after.objects.slice(before.objects.length).map(({ id }) => id);
  const [old, now] = [before, after].map((records) =>
    analysis.choices.objectsBy === null ? new Map<Id, Set<Id>>() : tallyFor(records, analysis).members,
  );
  const inOld = new Set([...old.keys()].flatMap((group) => [...(now.get(group) ?? [])]));
  const groups = [...now.keys()].filter((group) => !old.has(group));
  return {
    ...analysis,
    passive: [...new Set([...analysis.passive, ...added.filter((id) => !inOld.has(id)), ...groups])],
    excluded: [...analysis.excluded, ...added.filter((id) => inOld.has(id))],
  };
}

/** Row label → id. */
function rowIds(records: Project): Map<string, Id> {
  return new Map(tallyFor(records, analysisOf(records)).objects.map(({ id, label }) => [label, id]));
}

/** What the analyses and the knowledge need, once the finds are recorded. */
function settling(dated: Dated, labels: string[], filings: Map<string, Filing>, after: Project): Command[] {
  const [before, today] = [asStored(dated.project), asOfToday(dated.project)];
  const [idOfRow, idOfKey] = [rowIds(after), new Map(Array.from(keysIn(after), ([id, key]) => [key, id]))];
  const holders = (variant: Id): Id[] =>
    dated.rows.flatMap(({ held }, at) =>
      held.some((name) => filings.get(name)?.variant === variant) ? (idOfRow.get(labels[at]) ?? []) : [],
    );
  const joining = (merge: Id): Id[] =>
    [...filings.values()].flatMap((filing) => (filing.merge === merge ? (idOfKey.get(filing.key) ?? []) : []));
  const analyses = after.analyses.map((analysis) => {
    const { choices } = analysis;
    const variants = choices.variants.map((own) => ({ ...own, objects: [...own.objects, ...holders(own.id)] }));
    const merges = choices.merges.map((own) => ({
      ...own,
      members: [...new Set([...own.members, ...joining(own.id)])],
    }));
    return { ...withPassive(analysis, before, after), choices: { ...choices, variants, merges } };
  });
  // A merge has only the marks and dates that all its members share, so it is given those that it had.
  const grown = new Set([...filings.values()].map(({ merge }) => String(merge)));
  const ofGrown = <Value>(all: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(all).filter(([id]) => grown.has(id)));
  const hints = { ...after.hints, ...ofGrown(today.hints) };
  const typeDates = { ...after.typeDates, ...ofGrown(today.typeDates) };
  const isKnown = isDeepEqual([hints, typeDates], [after.hints, after.typeDates]);
  return [update('analyses', analyses), ...(isKnown ? [] : [set({ hints, typeDates })])];
}

/** An analysis whose result would go out of date, or show an attribute under another name: a finished one, once reopened. */
function disturbed(before: Project, after: Project): Analysis | undefined {
  return before.analyses.find(({ id, currentRun: shown }) => {
    if (shown === null) return false;
    const [then, now] = [before, after].map((records) => asOfToday({ ...records, currentAnalysis: id }));
    const [run, attributes] = [currentRun(then), byId(now.attributes)];
    if (then.attributes.some((old) => attributes.get(old.id)?.label !== old.label)) return true;
    return run && fingerprintOf(then, run) !== fingerprintOf(now, run);
  });
}

/** The labels of the rows that would be recorded with other finds than they were placed by. */
function misfiled({ result, rows }: Dated, labels: string[], after: Project): string[] {
  const [{ cells }, idOfRow, known] = [asOfToday(after), rowIds(after), byId(result.attributes)];
  const finds = (row: Iterable<[Id, CellValue]> = []): string =>
    [...row]
      .filter(([id, amount]) => amount && known.has(id))
      .map(([id, amount]) => `${id} ${result.values.amounts ? amount?.toPrecision(9) : ''}`)
      .sort()
      .join();
  return rows
    .filter((row, at) => finds(row.cells) !== finds(cells.get(idOfRow.get(labels[at]) ?? 0)))
    .map(({ label }) => label);
}

/** It is of the project `asStored`, even if the chronology is finished. */
export function keepNewFinds(dated: Dated): Edit {
  const before = asStored(dated.project);
  const keys = keysIn(before);
  const filings = new Map(
    dated.names.flatMap(({ name, match }) => (match ? [[name, filingOf(before, keys, match.source)] as const] : [])),
  );
  const { arrivals, renamed } = relabelled(dated, filings);
  const [label, labels] = [message('new-finds-edit'), [...arrivals.rows.keys()]];
  const attempt = (asMarks: boolean): { commands: Command[]; after: Project; upset?: Analysis } => {
    const { edit, records } = revision(before, { label, commands: recording(before, arrivals, asMarks) });
    const commands = [...edit.commands, ...settling(dated, labels, filings, records)];
    const after = revision(before, { label, commands }).records;
    return { commands, after, upset: disturbed(before, after) };
  };

  // In a table of ones, the first count changes how merges and groups are added up.
  const isMarks = !before.findList && countedAttributes(before.cells).size === 0;
  const first = attempt(isMarks && dated.isMarks);
  const dropsCounts = first.upset !== undefined && isMarks && !dated.isMarks;
  const { commands, after, upset } = dropsCounts ? attempt(true) : first;
  if (upset) throw new Problem(message('new-finds-would-disturb', { name: analysisName(before, upset) }));
  const lost = misfiled(dated, labels, after);
  if (lost.length > 0) throw new Problem(message('new-finds-would-differ', { labels: listed(lost.map(quoted)) }));

  const said: Phrase[] = applicable([
    renamed.length > 0 &&
      message('new-finds-renamed', { pairs: listed(renamed.map((pair) => joined(pair.map(quoted), ' → '))) }),
    dropsCounts && message('new-finds-as-marks'),
  ]);
  return ofRecords({ label, commands, reading: said.length > 0 ? joined(said) : undefined });
}
