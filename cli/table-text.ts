// What `inspect` prints.
import { holdsAmounts } from '../core/interpretation/measure';
import { choicesJson } from '../core/interpretation/output/choices-json';
import { describeTabulation } from '../core/interpretation/words/tabulation';
import { listed, message, quoted, type Phrase } from '../core/language/message';
import { outputWords } from '../core/language/words';
import { fixedName } from '../core/model/choices/analysis';
import { describeContents, tableContents } from '../core/model/contents';
import { analysisName, type Project } from '../core/model/project';
import { indexById } from '../core/model/records/table';
import { applicable } from '../core/wording';

const MOST_LABELS = 12;

export function tableJson(project: Project): Record<string, unknown> {
  const columnOf = indexById(project.attributes);
  const cells = project.objects.flatMap(({ id }, row) =>
    [...(project.cells.get(id) ?? [])]
      .map(([attribute, value]) => [row, columnOf.get(attribute) ?? 0, value] as const)
      .sort((a, b) => a[1] - b[1]),
  );
  return {
    objects: project.objects.map(({ label }) => label),
    attributes: project.attributes.map(({ label }) => label),
    cells,
    ...(project.derivation && { choices: choicesJson(project) }),
    ...(project.analyses.length > 1 && { analyses: project.analyses.map(fixedName) }),
  };
}

export function tableText(project: Project): string {
  const { objects, attributes, fields, findList, analyses } = project;
  const labels = (items: readonly { label: string }[]): Phrase =>
    listed(
      items.map(({ label }) => label),
      MOST_LABELS,
    );
  const names = analyses.map((analysis) => {
    const name = quoted(analysisName(project, analysis));
    return analysis.id === project.currentAnalysis ? message('command-current', { name }) : name;
  });
  const contents = describeContents(tableContents(project, holdsAmounts(project)));
  const lines = applicable([
    message('command-table', { objects: objects.length, attributes: attributes.length, contents }),
    ...describeTabulation(project),
    message('command-items', { side: 'objects', labels: labels(objects) }),
    message('command-items', { side: 'attributes', labels: labels(attributes) }),
    fields.length > 0 && message('command-fields', { labels: labels(fields) }),
    findList &&
      message('command-list-columns', {
        labels: listed(
          findList.columns.map(({ label }) => label),
          Infinity,
        ),
      }),
    analyses.length > 1 && message('command-analyses', { names: listed(names, Infinity) }),
  ]);
  return lines.map(outputWords(project).say).join('\n');
}
