import fc from 'fast-check';
import { addAnalysis, deleteAnalysis, duplicateAnalysis, switchAnalysis } from '../../core/edits/analyses/analyses';
import { leaveOut, pinObjects } from '../../core/edits/analyses/analysis';
import { putNote } from '../../core/edits/analyses/annotate';
import { changeDating, dateTypes, datingBy } from '../../core/edits/knowledge/dating';
import { markLines } from '../../core/edits/knowledge/hints';
import { addLinks } from '../../core/edits/knowledge/relations';
import { fillCells, toggleCells } from '../../core/edits/records/cells';
import { attributesToFields, fieldToAttribute, wordIn } from '../../core/edits/records/convert';
import { addField, deleteFields, setField, showFields, sortObjects } from '../../core/edits/records/fields';
import { pasteCells } from '../../core/edits/records/paste';
import {
  addLines,
  changeLines,
  deleteLines,
  mergeLines,
  moveColumns,
  moveLines,
  rename,
  setCellNote,
} from '../../core/edits/records/table';
import { message } from '../../core/language/message';
import { Random } from '../../core/math/random';
import { english } from './english';

/** Any edit of the table or the analyses that is possible in a project. */
export function randomEdit(project, random) {
  const axis = random.pick(['objects', 'attributes']);
  const some = (items) => random.shuffle(items.map(({ id }) => id)).slice(0, 1 + random.below(3));
  const add = () => addLines(project, axis, random.below(project[axis].length + 1), english, 1 + random.below(2));
  if (project.objects.length === 0 || project.attributes.length === 0) return add();
  const range = { objects: some(project.objects), attributes: some(project.attributes) };
  const field = project.fields[0]?.id;
  const analysis = random.pick(project.analyses).id;
  return random.pick([
    add,
    () => fillCells(project, range, () => random.pick([0, 1, 2.5, null])),
    () => toggleCells(project, range),
    () =>
      pasteCells(
        project,
        { row: random.below(project.objects.length), column: random.below(project.attributes.length) },
        [
          ['x', '?'],
          ['', '3'],
        ],
        english,
      ),
    () => setCellNote(range.objects[0], range.attributes[0], random.pick(['', "it's; --"])),
    () => rename(project, axis, range[axis][0], `墓 ${random.next()}`),
    () => changeLines(project, axis, range[axis], { notes: 'a\nb' }, message('edit-change-note')),
    () => leaveOut(project, range[axis], random.chance(0.7)),
    () => pinObjects(project, range.objects, random.pick([null, 101])),
    () => moveLines(project, axis, range[axis], random.below(project[axis].length + 1)),
    () => deleteLines(project, axis, range[axis]),
    () => mergeLines(project, axis, range[axis]),
    () => markLines(project, range[axis], random.pick(['early', 'late', null])),
    () => addField(project, english),
    () => (field ? deleteFields(project, [field]) : addField(project, english)),
    () =>
      field
        ? setField([random.pick(project.objects)], field, random.pick(['', 'f', '12']))
        : addField(project, english),
    () => attributesToFields(project, [random.pick(project.attributes)]),
    () =>
      field && !wordIn(project, field) ? fieldToAttribute(project, project.fields[0]) : addField(project, english),
    () => showFields(project, some(project.fields), random.chance(0.5)),
    () => moveColumns(project, range.attributes, random.below(project.attributes.length)),
    () => addAnalysis(project, english),
    () => duplicateAnalysis(project, analysis, english),
    () => switchAnalysis(analysis),
    () => (project.analyses.length > 1 ? deleteAnalysis(project, analysis) : addAnalysis(project, english)),
    () => dateTypes(project, [[range.attributes[0], random.pick(['', '450–400 BC'])]]),
    () => changeDating(field ? { ...datingBy(field), era: 'BC' } : null),
    () => (project.relations.length > 0 ? addField(project, english) : addLinks(project, [], [range.objects])),
    () => putNote(project, range, 'A note'),
    () => sortObjects(project, field ?? 'label', english),
  ])();
}

export const anyRandom = () => fc.nat().map((seed) => new Random(seed));
