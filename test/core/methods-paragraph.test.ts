import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changeFilter, leaveOut } from '../../core/edits/analyses/analysis';
import { flipTime } from '../../core/edits/analyses/arrangement';
import { set } from '../../core/edits/edit';
import { addRelations } from '../../core/edits/knowledge/relations';
import { requireResult } from '../../core/interpretation/interpret';
import { methodsParagraph } from '../../core/interpretation/words/methods';
import { warningsFor } from '../../core/interpretation/words/statements';
import { english, say } from '../support/english';
import { analyzed, edited, filtered, projectOf, withField } from '../support/tables';

const band = (row) => Array.from({ length: 14 }, (_, column) => Number(Math.abs(column - 1 - row / 2) <= 1.5));
const gradient = projectOf(Array.from({ length: 24 }, (_, row) => band(row)));
const run = (project) => analyzed(project, { method: 'ca' });
const paragraph = (project) => methodsParagraph(project, requireResult(project));
const related = (project, pairs) =>
  edited(
    project,
    addRelations(
      project,
      pairs.map((pair) => pair.map((number) => `Grave ${number}`)),
    ),
  );

test('names the filter and the thresholds, and counts only the relations that were in force', () => {
  const sexed = withField(
    related(gradient, [
      [1, 23],
      [2, 24],
    ]),
    'Sex',
    (row) => (row % 2 ? 'male' : 'female'),
  );
  const text = paragraph(
    run(
      edited(
        filtered(sexed, { Sex: ['female'] }),
        (p) => changeFilter(p, { minPerObject: 2, minPerAttribute: 2, minCount: 2 }, english),
        (p) => leaveOut(p, [p.objects[10].id]),
      ),
    ),
  );
  expect(text).toContain(
    'Selection: Sex = female; at least 2 attributes in each object; each attribute in at least 2 objects; each object’s amounts adding up to at least 2.',
  );
  expect(text).toContain('12 objects (left out by a field); 1 object (left out by hand: “Grave 11”)');
  expect(text).toContain('obeyed 1 stratigraphic relation,');
});

test('relations that cannot settle the direction are not said to set it', () => {
  const project = run(related(gradient, [[3, 4]]));
  expect(
    warningsFor(project, requireResult(project))
      .map(({ text }) => say(text))
      .join(),
  ).toContain('to be sure of the direction');
  expect(paragraph(project)).toContain('The direction is uncertain: the relations say too little');
  expect(paragraph(project)).not.toContain('sets the direction');
});

test('whatever the evidence, it makes one claim about the direction, and that claim is true', () => {
  const DATES = { rising: (row) => row, falling: (row) => -row, unrelated: (row) => Math.abs(row - 11.5) };
  const dated = (project, kind) => {
    if (!kind) return project;
    const next = withField(project, `Date ${project.fields.length}`, (row) => String(DATES[kind](row)));
    const dating = { field: next.fields[0].id, sequence: null, largerIsOlder: false };
    return edited(next, { label: '', commands: [set({ dating })] });
  };
  const anyDates = fc.constantFrom(null, ...Object.keys(DATES));
  const anyRelations = fc.constantFrom(
    [],
    [[3, 4]],
    [[1, 24]],
    [[24, 1]],
    [
      [1, 12],
      [24, 13],
    ],
  );
  fc.assert(
    fc.property(anyRelations, anyDates, anyDates, fc.boolean(), (pairs, before, after, flips) => {
      const computed = dated(run(dated(related(gradient, pairs), before)), after);
      const project = flips ? edited(computed, flipTime(requireResult(computed))) : computed;
      const [text, { objects }] = [paragraph(project), requireResult(project)];
      expect(
        text.match(
          /sets? the direction|direction is|direction was reversed by hand|youngest first|of the direction|its direction/g,
        ),
      ).toHaveLength(1);
      const rank = (number) => objects.findIndex(({ label }) => label === `Grave ${number}`);
      if (text.includes('known dates set the direction'))
        expect(after ?? before).toBe(rank(6) < rank(18) ? 'rising' : 'falling');
      if (text.includes('stratigraphy sets the direction'))
        expect(pairs.every(([earlier, later]) => rank(earlier) < rank(later))).toBe(true);
    }),
    { numRuns: 40 },
  );
});
