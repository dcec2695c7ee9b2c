// The one way from an edit, as its builder made it, to what is done to the records and saved.
import { message } from '../../language/message';
import { asStored, idSource, type Project } from '../../model/project';
import { AXES } from '../../model/records/table';
import { Problem } from '../../problem';
import { asAnalyzed, tallyFor } from '../../tabulation/as-analyzed';
import { retallies } from '../../tabulation/tally';
import { edited } from '../apply';
import { insert, type Command, type Edit } from '../edit';
import { listFollowsTable } from './list-follows';
import { sparingFinished } from './spare-finished';
import { tableFollowsList } from './table-follows';
import { toRecords } from './to-records';

/** The find list and the table that it adds up to never disagree. Whichever was edited, the other follows. */
function keepingInStep(before: Project, after: Project): Command[] {
  if (!before.findList || !after.findList) return [];
  return before.findLines === after.findLines ? listFollowsTable(before, after) : tableFollowsList(before, after);
}

/** A builder sees only the analysis's own table, where the members of a merge do not show. */
function requireUniqueLabels(before: Project, after: Project): void {
  for (const side of AXES.filter((axis) => before[axis] !== after[axis])) {
    const seen = new Set<string>();
    const twice = after[side].find(({ label }) => seen.size === seen.add(label).size);
    if (twice) throw new Problem(message('edit-label-taken', { side, label: twice.label }));
  }
}

/** Gives ids to the rows and columns that the choices of any analysis now bring about. */
function registering(project: Project): Command[] {
  const commands: Command[] = [];
  let records = project;
  for (const analysis of project.analyses.filter(({ choices }) => retallies(choices))) {
    const [{ missing }, newId] = [tallyFor(records, analysis), idSource(records)];
    const added = (['derivedObjects', 'derivedAttributes'] as const)
      .filter((list) => missing[list].length > 0)
      .map((list) =>
        insert(
          list,
          missing[list].map((line) => ({ ...line, id: newId() })),
          records[list].length,
        ),
      );
    records = edited(records, { commands: added });
    commands.push(...added);
  }
  return commands;
}

/** The edit as it applies to the project `asStored`, with all that follows from it, and the records after it. */
export function revision(project: Project, edit: Edit): { edit: Edit; records: Project } {
  const before = asStored(project);
  const allowed = sparingFinished(project, edit.commands);
  const commands = edit.isOfRecords || !project.derivation ? allowed : toRecords(project, allowed);
  let records = edited(before, { commands });
  if (project.derivation) requireUniqueLabels(before, records);
  for (const consequences of [keepingInStep.bind(null, before), registering]) {
    const more = consequences(records);
    records = edited(records, { commands: more });
    commands.push(...more);
  }
  return { edit: { label: edit.label, reading: edit.reading, commands }, records };
}

/** The project after an edit that needs no undoing. */
export function revised(project: Project, edit: Edit): Project {
  return asAnalyzed(revision(project, edit).records);
}
