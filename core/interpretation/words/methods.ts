// The paragraph for a paper's methods section. It states what was done to this result, and nothing else.
import { citation } from '../../about';
import { clauses, joined, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { outputWords } from '../../language/words';
import { groupBy } from '../../math/arrays';
import { describeFilter } from '../../model/choices/filter-words';
import { narrowing } from '../../model/choices/scope';
import { describeSettings } from '../../model/choices/settings';
import { describeContents } from '../../model/contents';
import type { Project } from '../../model/project';
import { AXES } from '../../model/records/table';
import { type Run } from '../../model/results/result';
import { REASON_WORDS } from '../../selection/selection';
import { applicable } from '../../wording';
import { concordanceOf } from '../concordance/concordance';
import { concordanceSentences } from '../concordance/summary';
import { directionOf, directionStatement, isAboutDirection } from '../evidence/direction';
import { knowledgeMethods } from '../evidence/knowledge';
import { evidenceStatements } from '../evidence/summary';
import { timeStatement } from '../evidence/time-check';
import type { Interpretation } from '../interpret';
import { leavesOut } from '../loss-remarks';
import { holdsAmounts } from '../measure';
import { placedObjects } from '../placing/placed';
import { filterOf, setAsideLabels } from '../set-aside';
import { STABILITY_MEANING, verdictOf } from '../verdict';
import { describeDivision, describeHandwork } from './division';
import { describeProcedure } from './procedure';
import { otherWarnings, shuffleStatement } from './statements';
import { strandStatements } from './strand-fields';
import { describeOmissions, describeSource, describeTypology } from './tabulation';

const MOST_NAMED = 20;

/** What the filter and the thresholds leave out is counted, since they say which. The rest is named. */
function describeSelection(project: Project, run: Run): Message[] {
  const used = filterOf(project, run);
  const filter = describeFilter({ ...used, fields: narrowing(used.fields, project.objects) }, project.fields);
  const parts = AXES.flatMap((axis) =>
    [...groupBy(run.setAside[axis], ({ reason }) => reason)].map(([reason, lines]) => {
      const isNamed = reason === 'hand' || (reason !== 'field' && lines.length <= MOST_NAMED);
      const labels = isNamed && listed(setAsideLabels(lines, project[axis]).map(quoted), MOST_NAMED);
      return message('bracketed', {
        text: message('items-counted', { count: lines.length, side: axis }),
        aside: labels ? message('labelled', { label: REASON_WORDS[reason], text: labels }) : REASON_WORDS[reason],
      });
    }),
  );
  const isWhole = describeOmissions(project).length === 0 && !project.derivation?.losses.some(leavesOut);
  return applicable([
    filter.length > 0 && message('methods-selection', { conditions: clauses(filter) }),
    parts.length > 0 && message('methods-set-aside', { parts: clauses(parts) }),
    parts.length === 0 && isWhole && message('methods-nothing-set-aside'),
  ]);
}

function describeTable(project: Project, { objects, attributes, contents, values, run }: Interpretation): Message {
  return message('methods-table', {
    objects: objects.length,
    attributes: attributes.length,
    contents: describeContents(contents),
    values: values.amounts && holdsAmounts(project) ? message('decision-by-amounts') : values.name,
    version: run.version,
  });
}

function describePlacing(project: Project, result: Interpretation): Message[] {
  const count = placedObjects(project, result).filter((placed) => placed.why === 'passive' && placed.placing).length;
  return applicable([
    count > 0 && message('methods-placed', { count }),
    count > 0 && directionOf(project, result).sign !== 0 && message('methods-placed-heirlooms'),
  ]);
}

/** In the language of the project's output. */
export function methodsParagraph(project: Project, result: Interpretation): string {
  const { run } = result;
  const words = outputWords(project);
  // Its figures would mix the run with a table that the run never saw.
  if (result.outOfDate) return words.t('methods-out-of-date');
  const verdict = verdictOf(project, result);
  const concordance = concordanceOf(project, result);
  const sentences: Phrase[] = [
    describeTable(project, result),
    ...describeSource(project),
    ...describeOmissions(project),
    ...describeTypology(project),
    ...describeSelection(project, run),
    ...describeProcedure(result, holdsAmounts(project)),
    ...knowledgeMethods(project, result),
    message('methods-settings', { settings: describeSettings(run.settings, project.fields) }),
    shuffleStatement(run),
    ...describeDivision(result),
    ...strandStatements(project, result),
    message('report-sentence', { text: verdict.headline }),
    ...(run.stability === null ? [] : [STABILITY_MEANING]),
    ...verdict.doubts.filter(({ code }) => code !== 'no-structure').map(({ why }) => why),
    timeStatement(verdict.time),
    directionStatement(project, result),
    ...evidenceStatements(project, result),
    ...describeHandwork(run),
    ...describePlacing(project, result),
    ...otherWarnings(project, result)
      .filter((warning) => !isAboutDirection(warning))
      .map(({ text }) => text),
    ...(concordance ? concordanceSentences(concordance) : []),
    message('methods-software', { citation: citation(run.version) }),
  ];
  return words.say(joined(sentences));
}
