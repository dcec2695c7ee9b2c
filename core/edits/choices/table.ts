// What counts as an object, an attribute and an amount in the current analysis.
import { LANGUAGES } from '../../language/catalogue';
import { nounFrom, usualNoun } from '../../language/grammar';
import { amount, joined, listed, message, quoted } from '../../language/message';
import { PLAIN_NOUNS, USUAL_NOUNS, type Noun } from '../../language/nouns';
import { outputWords, type Words } from '../../language/words';
import type { Choices } from '../../model/choices/choices';
import { analysisOf, recordsOf, type Project } from '../../model/project';
import { areSameIds } from '../../model/records/derived-lines';
import type { Axis, Id } from '../../model/records/table';
import { asAnalyzed } from '../../tabulation/as-analyzed';
import { nameOfColumn } from '../../tabulation/losses';
import { applicable } from '../../wording';
import { changeAnalysis } from '../analyses/analysis';
import { namingAfter } from '../analyses/naming';
import { edited } from '../apply';
import type { Edit } from '../edit';
import { lapsedDecisions } from './lapsed';

export type TableChoices = Pick<Choices, 'objectsBy' | 'attributesBy' | 'measure' | 'skipped'>;

/** A choice that comes to what was imported is stored as none, so that both have the same rows and columns. */
function simplest({ findList: list }: Project, choices: Choices): Choices {
  if (!list) return choices;
  const { objectsBy, attributesBy, measure } = choices;
  return {
    ...choices,
    objectsBy: objectsBy !== null && areSameIds([objectsBy], list.objects) ? null : objectsBy,
    attributesBy: areSameIds(attributesBy, list.attributes) ? [] : attributesBy,
    measure: measure !== null && areSameIds(measure === 'lines' ? [] : [measure], list.measure) ? null : measure,
  };
}

/** Features must not go on being called contexts. A heading such as "Befund-Nr." names its noun. */
function nounFor(project: Project, axis: Axis, columns: Id[]): Noun {
  const words = columns.length === 1 ? (nameOfColumn(project, columns[0]).match(/\p{L}+/gu) ?? []) : [];
  const spellings = words.flatMap((word) => [word, word.toLowerCase()]);
  const usual: readonly (string | undefined)[] = USUAL_NOUNS[axis];
  const named = spellings
    .flatMap((word) => LANGUAGES.flatMap((language) => nounFrom(word, language) ?? []))
    .find((noun) => usual.includes(noun.usual));
  return named ?? (axis === 'objects' ? PLAIN_NOUNS.objects : usualNoun('type'));
}

function nounsFor(project: Project, before: Choices, after: Choices): Choices['nouns'] {
  const columnsOf = ({ objectsBy, attributesBy }: Choices, axis: Axis): Id[] =>
    axis === 'objects' ? applicable([objectsBy]) : attributesBy;
  const entries = (['objects', 'attributes'] as const).flatMap((axis) => {
    const columns = columnsOf(after, axis);
    const kept = areSameIds(columns, columnsOf(before, axis)) && before.nouns[axis];
    return columns.length > 0 ? [[axis, kept || nounFor(project, axis, columns)] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** A threshold or filter that would mean something else afterwards is lifted, and the edit says so. */
export function chooseTable(
  project: Project,
  changes: Partial<TableChoices>,
  words: Words = outputWords(project),
): Edit {
  const { choices: before, filter } = analysisOf(project);
  const wanted = simplest(project, { ...before, ...changes });
  const choices = { ...wanted, nouns: nounsFor(project, before, wanted) };
  const label = message('choice-edit-table');
  const after = asAnalyzed(edited(recordsOf(project), changeAnalysis(project, { choices })));
  const { fields, derivation } = after;
  const isWhole = (field: Id): boolean =>
    fields.some(({ id }) => id === field) && !derivation?.losses.some((loss) => loss.field === field);
  const lifted = choices.objectsBy === before.objectsBy ? [] : filter.fields.filter(({ id }) => !isWhole(id));
  const minCount = choices.measure === before.measure ? filter.minCount : null;
  const remarks = applicable([
    ...lapsedDecisions(project, after),
    filter.minCount !== null &&
      minCount === null &&
      message('choice-threshold-lifted', { least: amount(filter.minCount) }),
    lifted.length > 0 &&
      message('choice-filter-lifted', { fields: listed(lifted.map(({ id }) => quoted(nameOfColumn(project, id)))) }),
  ]);
  const kept = { ...filter, minCount, fields: filter.fields.filter((condition) => !lifted.includes(condition)) };
  return {
    ...changeAnalysis(
      project,
      { choices, filter: kept, ...namingAfter(project, { choices, filter: kept }, words) },
      label,
    ),
    reading: remarks.length > 0 ? joined(remarks) : undefined,
  };
}
