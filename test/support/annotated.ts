import { changeAnalysis } from '../../core/edits/analyses/analysis';
import { addHighlight, putNote, styleStage } from '../../core/edits/analyses/annotate';
import { insert } from '../../core/edits/edit';
import { addField, setField } from '../../core/edits/records/fields';
import { changeLines, rename } from '../../core/edits/records/table';
import { requireResult } from '../../core/interpretation/interpret';
import { analysisOf } from '../../core/model/project';
import { packed, unpacked } from '../../core/model/results/stored-run';
import { english } from './english';
import { analyzed, edited, projectOf } from './tables';

export const AWKWARD_LABELS = [
  '=SUM(A1)',
  '<script>alert("&")</script>',
  'Τάφος Β',
  'Могила 7',
  '墓葬 琉璃管珠',
  'Épée à antennes, with a very long name indeed',
];

export const withChart = (project, changes) =>
  edited(project, changeAnalysis(project, { chart: { ...analysisOf(project).chart, ...changes } }));

/** A project with a fixed arrangement and one of everything, so that charts of it do not depend on the search. */
export function annotatedProject() {
  const plain = analyzed(projectOf(['910000', '36100?', '024100', '001520', '000283', '100016']), { generations: 0 });
  const [objects, attributes] = [plain.objects, plain.attributes].map((lines) => lines.map(({ id }) => id));
  const computed = {
    stages: [
      { id: 101, objects: objects.slice(0, 3) },
      { id: 102, objects: objects.slice(3) },
    ],
    groups: [attributes.slice(0, 3), attributes.slice(3)],
  };
  const run = packed({ ...unpacked(plain.runs[0]), id: 100, computed, structure: 'gradient' });
  const stage = (project, index) => requireResult(project).stages[index];
  const project = edited(
    { ...plain, runs: [] },
    { label: '', commands: [insert('runs', [run], 0)] },
    (p) => changeAnalysis(p, { currentRun: run.id }),
    ...AWKWARD_LABELS.flatMap((label, at) => [
      (p) => rename(p, 'objects', objects[at], label),
      (p) => rename(p, 'attributes', attributes[5 - at], label),
    ]),
    (p) => addField(p, english),
    (p) => setField(p.objects.slice(1, 4), p.fields[0].id, 'female'),
    (p) => changeLines(p, 'attributes', attributes.slice(0, 2), { category: 'Bronze' }, ''),
    (p) => changeLines(p, 'attributes', attributes.slice(4), { category: 'Glass' }, ''),
    (p) => styleStage(p, stage(p, 0), { name: 'La Tène A', dates: '450–380 BC' }),
    (p) =>
      putNote(
        p,
        { objects: [objects[5]], attributes: [attributes[0]] },
        'An heirloom, worn and twice repaired before burial',
      ),
    (p) => putNote(p, { objects: [objects[4]], attributes: [] }, 'Robbed'),
    (p) => putNote(p, { objects: [], attributes: [attributes[1]] }, 'Imported'),
    (p) => putNote(p, { objects: [], attributes: [attributes[2]] }, 'Local'),
    (p) => putNote(p, { stage: stage(p, 1), objects: [], attributes: [] }, 'Northern rows'),
    (p) => addHighlight(p, { objects: objects.slice(1, 3), attributes: attributes.slice(1, 3) }, '#ffd21f'),
  );
  return withChart(project, {
    title: 'Graves & <finds>',
    caption: 'A caption.',
    timeMarks: true,
    sized: true,
    sideFields: [project.fields[0].id],
  });
}
