import { expect, test } from 'vitest';
import { finish, reopen } from '../../core/edits/analyses/finish';
import { markLines } from '../../core/edits/knowledge/hints';
import { setField } from '../../core/edits/records/fields';
import { addLines, deleteLines, rename, setCellNote, setCells } from '../../core/edits/records/table';
import { changesSinceFinished, finishedStatement } from '../../core/interpretation/finished';
import { asAnalyzed, asOfToday } from '../../core/tabulation/as-analyzed';
import { english, say } from '../support/english';
import { analyzed, edited, projectOf, withField } from '../support/tables';

const rows = [0, 1, 2, 3, 4, 5].map((row) => [0, 1, 2, 3, 4, 5, 6].map((at) => Number(at === row || at === row + 1)));
const open = analyzed(withField(projectOf(rows), 'Sex', () => 'f'));
const finished = edited(open, (project) => finish(project, new Date(2026, 2, 5)));
const { objects, attributes, fields } = open;
const inTableView = (...edits) =>
  asOfToday(edits.reduce((project, edit) => edited(asOfToday(project), edit), finished));

test('unchanged records are called so, whatever the order of their keys', () => {
  const reordered = { ...open, objects: objects.map((object) => Object.fromEntries(Object.entries(object).reverse())) };
  const project = edited(reordered, (current) => finish(current, new Date(2026, 2, 5)));
  expect(say(finishedStatement(project))).toBe('Finished on 2026-03-05. The records have not changed since.');
  expect(finishedStatement(edited(project, reopen))).toBeNull();
});

test('each change is told once, from the frozen table as from today’s', () => {
  const today = inTableView(
    (project) => addLines(project, 'objects', 6, english),
    (project) => deleteLines(project, 'attributes', [attributes[0].id]),
    (project) => rename(project, 'objects', objects[1].id, 'Moved'),
    () => setCells([[objects[2].id, attributes[2].id, null]]),
    (project) => setField([project.objects[3]], fields[0].id, ''),
    (project) => markLines(project, [objects[0].id], 'early'),
  );
  for (const project of [today, asAnalyzed(today)])
    expect(changesSinceFinished(project).map(({ summary, items }) => [summary, ...items].map(say))).toEqual([
      ['1 object added', today.objects[6].label],
      ['1 object renamed', `${objects[1].label} → Moved`],
      ['1 attribute removed', attributes[0].label],
      ['1 find changed', `${objects[2].label} × ${attributes[2].label} (1 → ?)`],
      ['1 field value changed', `${objects[3].label} × Sex (f → –)`],
      ['outside evidence changed', 'early and late marks'],
    ]);
});

test('a note alone is a change too', () => {
  const project = inTableView(() => setCellNote(objects[0].id, attributes[0].id, 'lost'));
  expect(changesSinceFinished(project).map(({ kind }) => kind)).toEqual(['details']);
});
