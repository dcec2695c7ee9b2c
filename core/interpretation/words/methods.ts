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
import { flipped, objectOrder, type Arrangement, type Run } from '../../model/results/result';
import { REASON_WORDS } from '../../selection/selection';
import { applicable } from '../../wording';
import { agreement } from '../agreement';
import { concordanceOf } from '../concordance/concordance';
import { concordanceSentences } from '../concordance/summary';
import { NO_STRUCTURE } from '../doubts/stability';
import { directionStatement, isAboutDirection, isTurnedByHand } from '../evidence/direction';
import { knowledgeMethods } from '../evidence/knowledge';
import { evidenceStatements } from '../evidence/summary';
import { timeStatement } from '../evidence/time-check';
import type { Interpretation } from '../interpret';
import { leavesOut } from '../loss-remarks';
import { holdsAmounts } from '../measure';
import { filterOf, setAsideLabels } from '../set-aside';
import { STABILITY_MEANING, verdictOf } from '../verdict';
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

export function changesByHand(run: Run): Message[] {
  const { computed, edited } = run;
  if (!edited) return [];
  const reversed = isTurnedByHand(run);
  const before = reversed ? flipped(computed) : computed;
  const stagesOf = ({ stages }: Arrangement): Map<number, number> =>
    new Map(stages.flatMap(({ id, objects }) => objects.map((object) => [object, id] as const)));
  const stageBefore = stagesOf(before);
  const restaged = [...stagesOf(edited)].filter(([object, stage]) => stageBefore.get(object) !== stage).length;
  const order = objectOrder(edited);
  return applicable([
    reversed && message('methods-hand-reversed'),
    before.stages.length !== edited.stages.length &&
      message('methods-hand-stages', { before: before.stages.length, after: edited.stages.length }),
    restaged > 0 && message('methods-hand-restaged', { count: restaged }),
    order.length > 1 && agreement(objectOrder(before), order) < 1 && message('methods-hand-objects-moved'),
    JSON.stringify(before.groups) !== JSON.stringify(edited.groups) && message('methods-hand-attributes-moved'),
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

function describeStructure({ structure, computed, settings }: Run): Phrase[] {
  const count = computed.stages.length;
  const division = message(structure === 'none' ? 'methods-divided-anyway' : `methods-with-${structure}`, { count });
  const text = settings.stages === null ? division : message('methods-fixed-beforehand', { division });
  return applicable([
    structure === 'none' && NO_STRUCTURE,
    (structure !== 'none' || count > 1) && message('report-sentence', { text }),
  ]);
}

/** In the language of the project's output. */
export function methodsParagraph(project: Project, result: Interpretation): string {
  const { run } = result;
  const words = outputWords(project);
  // Its figures would mix the run with a table that the run never saw.
  if (result.outOfDate) return words.t('methods-out-of-date');
  const changes = changesByHand(run);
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
    ...describeStructure(run),
    ...strandStatements(project, result),
    message('report-sentence', { text: verdict.headline }),
    ...(run.stability === null ? [] : [STABILITY_MEANING]),
    ...verdict.doubts.filter(({ code }) => code !== 'no-structure').map(({ why }) => why),
    timeStatement(verdict.time),
    directionStatement(project, result),
    ...evidenceStatements(project, result),
    changes.length > 0 ? message('methods-changed', { changes: listed(changes) }) : message('methods-unchanged'),
    ...otherWarnings(project, result)
      .filter((warning) => !isAboutDirection(warning))
      .map(({ text }) => text),
    ...(concordance ? concordanceSentences(concordance) : []),
    message('methods-software', { citation: citation(run.version) }),
  ];
  return words.say(joined(sentences));
}
