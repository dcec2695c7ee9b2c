// A finished analysis stays as it is, whichever builder made the edit.
import { message } from '../../language/message';
import { isDeepEqual } from '../../math/equal';
import type { Analysis } from '../../model/choices/analysis';
import { RECORDED, type Project } from '../../model/project';
import { byId, type Id } from '../../model/records/table';
import { Problem } from '../../problem';
import { isEmptyCommand, update, type Command, type Item } from '../edit';

const FROZEN = new Set<string>(RECORDED);

function changesRecords(command: Command): boolean {
  if (command.type === 'set') return Object.keys(command.values).some((key) => FROZEN.has(key));
  return !isEmptyCommand(command) && FROZEN.has('list' in command ? command.list : command.type);
}

/** It can still be named, worded, drawn in other ways and compared. */
function withFreeParts(frozen: Analysis, changed: Analysis): Analysis {
  const { name, nameFollowsFilter, comparedWith, comparedRun, runNotes, phaseField } = changed;
  const { chart, otherFigures, figurePlace } = changed;
  const free = { name, nameFollowsFilter, comparedWith, comparedRun, runNotes, phaseField };
  const choices = { ...frozen.choices, nouns: changed.choices.nouns };
  return { ...frozen, ...free, choices, chart, otherFigures, figurePlace };
}

/** What it says of lines that only now arrive, such as that they are passive, is for when it is reopened. */
function withoutLinesFrom(firstNew: Id, analysis: Analysis): Analysis {
  const { excluded, passive, choices } = analysis;
  const old = (ids: Id[]): Id[] => ids.filter((id) => id < firstNew);
  const variants = choices.variants.map((variant) => ({ ...variant, objects: old(variant.objects) }));
  const merges = choices.merges.map((merge) => ({ ...merge, members: old(merge.members) }));
  return { ...analysis, excluded: old(excluded), passive: old(passive), choices: { ...choices, variants, merges } };
}

/** The finished analyses that the commands neither reopen nor delete. */
function stayingFinished({ analyses }: Project, commands: Command[]): Map<Id, Analysis> {
  const dropped = commands.flatMap((command) =>
    command.type === 'remove' && command.list === 'snapshots' ? command.ids : [],
  );
  return byId(analyses.filter(({ finished }) => finished && !dropped.includes(finished.snapshot)));
}

/**
 * What a change of the records does to other analyses, such as dropping the filter on a deleted field, passes a finished
 * one by. Any other change to it is refused, and so is a change of the records that it shows, which are not today's.
 */
export function sparingFinished(project: Project, commands: Command[]): Command[] {
  const finished = stayingFinished(project, commands);
  const isOfRecords = commands.some(changesRecords);
  if (project.today && isOfRecords) throw new Problem(message('finish-old-records'));
  if (finished.size === 0) return [...commands];

  const isFrozen = (item: Item | undefined): boolean => !!item && 'analysis' in item && finished.has(item.analysis);
  const sparedAnalysis = (changed: Analysis): Analysis => {
    const frozen = finished.get(changed.id);
    if (!frozen) return changed;
    if (!isOfRecords) return withFreeParts(frozen, changed);
    return isDeepEqual(withoutLinesFrom(project.nextId, changed), frozen) ? changed : frozen;
  };
  const spared = commands.map((command): Command => {
    if (!('list' in command)) return command;
    if (command.type === 'update' && command.list === 'analyses')
      return update('analyses', (command.items as Analysis[]).map(sparedAnalysis));
    if (command.list !== 'runs' && command.list !== 'annotations') return command;
    const known = byId<Item>(project[command.list]);
    return 'ids' in command
      ? { ...command, ids: command.ids.filter((id) => !isFrozen(known.get(id))) }
      : { ...command, items: command.items.filter((item) => !isFrozen(item)) };
  });
  if (!isOfRecords && !isDeepEqual(spared, commands)) throw new Problem(message('finish-frozen'));
  return spared;
}
