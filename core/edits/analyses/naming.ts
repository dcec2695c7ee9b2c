// What an analysis is called until the user names it.
import { joined, message, withCapital, type Phrase } from '../../language/message';
import { type Words } from '../../language/words';
import { type Analysis } from '../../model/choices/analysis';
import type { Choices } from '../../model/choices/choices';
import { describeCondition } from '../../model/choices/filter-words';
import { narrowing, type Filter } from '../../model/choices/scope';
import { analysisName, analysisOf, type Project } from '../../model/project';
import { unusedLabel } from '../../model/records/cell-text';
import { fieldsAndColumns, nameOfColumn } from '../../tabulation/losses';
import { applicable } from '../../wording';

const VALUES_IN_A_NAME = 2;

export type Naming = Pick<Analysis, 'name' | 'nameFollowsFilter'>;

/** All that a name is made of. */
export interface Named {
  choices: Choices;
  filter: Pick<Filter, 'fields'>;
}

/** "By Feature, Fabric × Form, Weight" and "without Residual = yes". */
function describeTableChoices(project: Project, choices: Choices): Phrase[] {
  const { objectsBy, attributesBy, measure, skipped } = choices;
  const chosen = applicable<Phrase>([
    objectsBy !== null && nameOfColumn(project, objectsBy),
    attributesBy.length > 0 && attributesBy.map((column) => nameOfColumn(project, column)).join(' × '),
    measure !== null && (measure === 'lines' ? message('choose-name-lines') : nameOfColumn(project, measure)),
  ]);
  const by = chosen.length > 0 ? [message('choose-name-by', { choices: joined(chosen, ', ') })] : [];
  const without = skipped
    .filter(({ values }) => values.length > 0)
    .map((condition) => describeCondition(condition, fieldsAndColumns(project), VALUES_IN_A_NAME))
    .map((lines) => message('choose-name-without', { lines }));
  return [...by, ...without].map((part, at) => (at === 0 ? withCapital(part) : part));
}

function spelledOut(project: Project, { choices, filter }: Named): Phrase | null {
  const conditions = narrowing(filter.fields, project.objects).map((condition) =>
    describeCondition(condition, fieldsAndColumns(project), VALUES_IN_A_NAME),
  );
  const parts = [...describeTableChoices(project, choices), ...conditions];
  return parts.length > 0 ? joined(parts, ', ') : null;
}

export function nameFor(project: Project, named: Named, words: Words): string {
  const spelled = spelledOut(project, named);
  return spelled === null ? words.say(analysisName(project, { name: null })) : words.say(spelled);
}

export function namesIn(project: Project, words: Words, except?: Analysis['id']): Set<string> {
  const others = project.analyses.filter(({ id }) => id !== except);
  return new Set(others.map((analysis) => words.say(analysisName(project, analysis))));
}

/** A name that no other analysis has. The first that takes the whole table as it was recorded needs none. */
export function namingFor(project: Project, named: Named, words: Words, own?: Analysis['id']): Naming {
  const [plain, taken] = [nameFor(project, named, words), namesIn(project, words, own)];
  return spelledOut(project, named) === null && !taken.has(plain)
    ? { name: null, nameFollowsFilter: false }
    : { name: unusedLabel(plain, taken), nameFollowsFilter: true };
}

export function isNamedByUser({ name, nameFollowsFilter }: Naming): boolean {
  return name !== null && !nameFollowsFilter;
}

/** A name that only spells out the choices and the filter changes with them, or "Sex = F" could come to hold the men. */
export function namingAfter(project: Project, after: Named, words: Words): Partial<Naming> {
  const before = analysisOf(project);
  if (isNamedByUser(before) || nameFor(project, before, words) === nameFor(project, after, words)) return {};
  return namingFor(project, after, words, before.id);
}
