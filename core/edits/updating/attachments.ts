// All that the user has said about each row and column, which would go with it.
import { listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { getOrAdd } from '../../math/maps';
import { type Analysis } from '../../model/choices/analysis';
import { analysisName, type Project } from '../../model/project';
import { fieldValue, gridEntries, linesById, type Field, type Id } from '../../model/records/table';

type Attach = (id: Id | null, what: Phrase) => void;

/** Enough of a note to know it by. */
const SHOWN_LETTERS = 60;

function describeNote(text: string): Message {
  return message('update-goes-note', { text: text.length > SHOWN_LETTERS ? `${text.slice(0, SHOWN_LETTERS)}…` : text });
}

function attachDates(
  { objects, fields, dating, typeDates, samples }: Project,
  ownFields: readonly Field[],
  attach: Attach,
): void {
  const dated = fields.filter(({ id }) => id === dating?.field || id === dating?.second?.field);
  for (const object of objects) {
    for (const field of new Set([...dated, ...ownFields])) {
      const text = fieldValue(object, field.id);
      if (text)
        attach(
          object.id,
          message(dated.includes(field) ? 'update-goes-date' : 'update-goes-field', { field: field.label, text }),
        );
    }
  }
  for (const { object, labCode, date } of samples)
    attach(object, message('sample-goes', { text: `${labCode} ${date}`.trim() }));
  for (const [id, text] of Object.entries(typeDates)) attach(Number(id), message('update-goes-years', { text }));
}

function attachRelations(project: Project, attach: Attach): void {
  const lines = linesById(project);
  const labelsOf = (ids: Id[]): string[] => ids.flatMap((id) => lines.get(id)?.label ?? []);
  const related = { earlier: new Map<Id, Id[]>(), later: new Map<Id, Id[]>(), same: new Map<Id, Id[]>() };
  for (const { earlier, later } of project.relations) {
    getOrAdd(related.earlier, earlier, () => []).push(later);
    getOrAdd(related.later, later, () => []).push(earlier);
  }
  for (const set of project.contemporaries)
    for (const id of set)
      related.same.set(
        id,
        set.filter((other) => other !== id),
      );
  for (const how of ['earlier', 'later', 'same'] as const) {
    for (const [id, others] of related[how]) {
      const labels = labelsOf(others);
      if (labels.length > 0) attach(id, message(`update-goes-${how}`, { others: listed(labels) }));
    }
  }
  for (const [id, { end }] of Object.entries(project.hints)) attach(Number(id), message(`update-goes-mark-${end}`));
}

function attachNotes(project: Project, attach: Attach): void {
  for (const { id, notes } of linesById(project).values()) if (notes) attach(id, describeNote(notes));
  for (const [object, attribute, text] of gridEntries(project.cellNotes))
    for (const id of [object, attribute]) attach(id, describeNote(text));
  for (const annotation of project.annotations) {
    if (annotation.kind === 'note')
      for (const id of [annotation.object, annotation.attribute]) attach(id, describeNote(annotation.text));
    if (annotation.kind === 'highlight')
      for (const id of [...annotation.objects, ...annotation.attributes]) attach(id, message('update-goes-highlight'));
  }
}

function attachChoices({ excluded, pins, choices }: Analysis, attach: Attach): void {
  for (const id of excluded) attach(id, message('update-goes-excluded'));
  for (const id of Object.keys(pins)) attach(Number(id), message('update-goes-pin'));
  for (const id of new Set(choices.ignored.flat())) attach(id, message('update-goes-ignored'));
  for (const { label, members } of choices.merges)
    for (const id of members) attach(id, message('update-goes-merge', { label }));
  for (const { label, of, objects } of choices.variants)
    for (const id of [of, ...objects]) attach(id, message('update-goes-variant', { label }));
}

/** `ownFields` are those that the file could not bring back. */
export function attachmentsIn(project: Project, ownFields: readonly Field[]): Map<Id, Phrase[]> {
  const attached = new Map<Id, Phrase[]>();
  const attach: Attach = (id, what) => void (id !== null && getOrAdd(attached, id, () => []).push(what));
  attachDates(project, ownFields, attach);
  attachRelations(project, attach);
  attachNotes(project, attach);
  for (const analysis of project.analyses) {
    const aside = quoted(analysisName(project, analysis));
    attachChoices(analysis, (id, text) =>
      attach(id, project.analyses.length > 1 ? message('bracketed', { text, aside }) : text),
    );
  }
  return attached;
}
