import fc from 'fast-check';
import { addAnalysis, deleteAnalysis, duplicateAnalysis, switchAnalysis } from '../../core/edits/analyses/analyses';
import { leaveOut, pinObjects } from '../../core/edits/analyses/analysis';
import { putNote } from '../../core/edits/analyses/annotate';
import { ignoreFinds, heedFinds } from '../../core/edits/choices/ignoring';
import { chooseTable } from '../../core/edits/choices/table';
import { mergeAttributes, splitVariant, takeBack } from '../../core/edits/choices/typology';
import { ofRecords } from '../../core/edits/edit';
import { changeDating, dateTypes, datingBy } from '../../core/edits/knowledge/dating';
import { markLines } from '../../core/edits/knowledge/hints';
import { addLinks } from '../../core/edits/knowledge/relations';
import { fillCells, toggleCells } from '../../core/edits/records/cells';
import { attributesToFields, fieldToAttribute, wordIn } from '../../core/edits/records/convert';
import { addField, deleteFields, setField, showFields, sortObjects } from '../../core/edits/records/fields';
import { addFindLines, correctLines, deleteFindLines, linesWith } from '../../core/edits/records/find-lines';
import { mergeObjects } from '../../core/edits/records/merge-objects';
import { pasteCells } from '../../core/edits/records/paste';
import {
  addLines,
  changeLines,
  deleteLines,
  moveColumns,
  moveLines,
  rename,
  setCellNote,
} from '../../core/edits/records/table';
import { revision } from '../../core/edits/revision/revise';
import { message } from '../../core/language/message';
import { Random } from '../../core/math/random';
import { analysisOf } from '../../core/model/project';
import { textsOf } from '../../core/model/records/find-list';
import { Problem } from '../../core/problem';
import { asAnalyzed } from '../../core/tabulation/as-analyzed';
import { fieldsAndColumns } from '../../core/tabulation/losses';
import { english } from './english';

function choiceEdits(project, random, range) {
  const { findList } = project;
  const { variants, merges, ignored } = analysisOf(project).choices;
  const column = () => random.pick(findList.columns).id;
  const find = [range.objects[0], [...(project.cells.get(range.objects[0])?.keys() ?? range.attributes)][0]];
  const choose = (changes) => () => chooseTable(project, changes());
  return [
    () => mergeAttributes(project, range.attributes, undefined, random.pick(['', 'Alike'])),
    () => splitVariant(project, find[1], [find[0]], `Variant ${random.below(3)}`),
    () =>
      takeBack(
        project,
        [...variants, ...merges].filter(() => random.chance(0.5)).map(({ id }) => id),
      ),
    () => ignoreFinds(project, [find], 'Heirloom'),
    () => heedFinds(project, ignored.slice(0, 1)),
    choose(() => ({ objectsBy: random.pick([null, ...fieldsAndColumns(project).map(({ id }) => id)]) })),
    choose(() => ({ objectsBy: null, attributesBy: [], measure: null, skipped: [] })),
    ...(findList
      ? [
          choose(() => ({ attributesBy: [...new Set([column(), column()])] })),
          choose(() => ({ measure: random.pick(['lines', column()]) })),
          choose(() => ({ skipped: [{ id: column(), values: ['yes', 'Bowl'] }] })),
        ]
      : []),
  ];
}

function listEdits(project, random) {
  const [line, other] = [random.pick(project.findLines), random.pick(project.findLines)];
  const place = random.below(project.findList.columns.length);
  const column = project.findList.columns[place].id;
  const text = random.pick(['', '7', textsOf(other)[place] ?? '']);
  return [
    () => correctLines(project, [line], column, text),
    () => correctLines(project, linesWith(project, column, textsOf(line)[place]), column, text),
    () => addFindLines(project, [textsOf(other)]),
    () => deleteFindLines([line.id]),
  ];
}

/** Any edit of the records or the analyses that is possible in a project, as it is saved. */
export function randomEdit(project, random) {
  const shown = asAnalyzed(project);
  for (;;) {
    try {
      return ofRecords(revision(shown, anyEdit(shown, random)).edit);
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
    }
  }
}

function anyEdit(project, random) {
  const axis = random.pick(['objects', 'attributes']);
  const some = (items) => random.shuffle(items.map(({ id }) => id)).slice(0, 1 + random.below(3));
  const add = () => addLines(project, axis, random.below(project[axis].length + 1), english, 1 + random.below(2));
  if (project.objects.length === 0 || project.attributes.length === 0)
    return project.derivation && random.chance(0.5) ? addAnalysis(project, english) : add();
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
    () => mergeObjects(project, range.objects),
    ...choiceEdits(project, random, range),
    ...(project.findLines.length > 0 ? listEdits(project, random) : []),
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
