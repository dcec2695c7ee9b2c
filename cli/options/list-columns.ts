// The columns of a find list that options name.
import { listed, message, quoted } from '../../core/language/message';
import { groupBy } from '../../core/math/arrays';
import type { Condition } from '../../core/model/choices/scope';
import type { Project } from '../../core/model/project';
import { cleanLabel } from '../../core/model/records/cell-text';
import { amountIn, codedColumn, type FindList } from '../../core/model/records/find-list';
import { compareValues } from '../../core/model/records/kinds';
import type { Field, Id } from '../../core/model/records/table';
import { Problem } from '../../core/problem';
import { printRemarks } from '../print';
import { splitAtName } from './labels';

const MOST_NAMED = 40;
const MOST_VALUES = 12;

export function requireList({ findList }: Project, option: string): FindList {
  if (!findList) throw new Problem(message('command-needs-list', { option }));
  return findList;
}

/** The name may be in another letter case, if that fits only one. */
export function columnCalled(columns: readonly Field[], text: string, option: string): Field {
  const name = cleanLabel(text);
  const alike = columns.filter(({ label }) => label.toLowerCase() === name.toLowerCase());
  const found = alike.length === 1 ? alike[0] : alike.find(({ label }) => label === name);
  if (found) return found;
  const labels = listed(
    columns.map(({ label }) => quoted(label)),
    MOST_NAMED,
  );
  throw new Problem(message('command-unknown-column', { option, name, count: columns.length, labels }));
}

export function measureCalled(project: Project, name: string): Id | 'lines' {
  const list = requireList(project, '--measure');
  if (name === 'lines' && !list.columns.some(({ label }) => label === name)) return 'lines';
  const { id, label } = columnCalled(list.columns, name, '--measure');
  if (!codedColumn(list, project.findLines, id).values.some((text) => amountIn(list, id, text)))
    throw new Problem(message('command-no-amounts', { name: label }));
  return id;
}

/** A value that no line has is a slip, but a column may well have no blanks. */
function checkValues(project: Project, list: FindList, { id, label: name }: Field, wanted: string[]): void {
  const present = codedColumn(list, project.findLines, id).values.filter(Boolean);
  const unknown = wanted.find((value) => value && !present.includes(value));
  if (unknown !== undefined) {
    const values = listed(present.sort(compareValues).map(quoted), MOST_VALUES);
    throw new Problem(message('command-no-such-lines', { value: unknown, name, count: present.length, values }));
  }
  const folded = new Set(wanted.map((value) => value.toLowerCase()));
  const missed = present.filter((value) => !wanted.includes(value) && folded.has(value.toLowerCase()));
  if (missed.length > 0)
    printRemarks({ warnings: [message('command-lines-other-case', { name, values: listed(missed.map(quoted)) })] });
}

export function skippedBy(project: Project, texts: string[]): Condition[] {
  const list = requireList(project, '--skip-lines');
  const wanted = texts.map((text) => splitAtName(list.columns, text));
  return Array.from(
    groupBy(wanted, ({ name }) => columnCalled(list.columns, name, '--skip-lines')),
    ([column, same]) => {
      const values = [...new Set(same.map(({ value }) => value))];
      checkValues(project, list, column, values);
      return { id: column.id, values };
    },
  );
}
