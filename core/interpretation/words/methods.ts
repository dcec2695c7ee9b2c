// The paragraph for a paper's methods section. It states what was done to this result, and nothing else.
import { citation } from '../../about';
import { groupBy } from '../../math/arrays';
import { describeFilter } from '../../model/choices/filter-words';
import { narrowing } from '../../model/choices/scope';
import { describeSettings } from '../../model/choices/settings';
import { describeContents } from '../../model/contents';
import type { Project } from '../../model/project';
import { PLAIN_NOUNS } from '../../language/nouns';
import { AXES } from '../../model/records/table';
import { flipped, objectOrder, type Arrangement, type Run } from '../../model/results/result';
import { REASON_WORDS } from '../../selection/selection';
import { applicable, counted, listed, quoted } from '../../wording';
import { agreement } from '../agreement';
import { concordanceOf } from '../concordance/concordance';
import { concordanceSentences } from '../concordance/summary';
import { NO_STRUCTURE } from '../doubts/stability';
import { directionStatement, isAboutDirection, isTurnedByHand } from '../evidence/direction';
import { knowledgeMethods } from '../evidence/knowledge';
import { evidenceStatements } from '../evidence/summary';
import { timeStatement } from '../evidence/time-check';
import type { Interpretation } from '../interpret';
import { filterOf, setAsideLabels } from '../set-aside';
import { STABILITY_MEANING, verdictOf } from '../verdict';
import { ownWords } from './own-words';
import { describeProcedure } from './procedure';
import { otherWarnings, shuffleStatement } from './statements';
import { strandStatements } from './strand-fields';

const MOST_NAMED = 20;

/** What the filter and the thresholds leave out is counted, since they say which. The rest is named. */
function describeSelection(project: Project, run: Run): string[] {
  const used = filterOf(project, run);
  const filter = describeFilter({ ...used, fields: narrowing(used.fields, project.objects) }, project.fields);
  const parts = AXES.flatMap((axis) =>
    [...groupBy(run.setAside[axis], ({ reason }) => reason)].map(([reason, lines]) => {
      const isNamed = reason === 'hand' || (reason !== 'field' && lines.length <= MOST_NAMED);
      const labels = isNamed ? `: ${listed(setAsideLabels(lines, project[axis]).map(quoted), MOST_NAMED)}` : '';
      return `${counted(lines.length, PLAIN_NOUNS[axis].one)} (${REASON_WORDS[reason]}${labels})`;
    }),
  );
  return [
    ...(filter.length > 0 ? [`Selection: ${filter.join('; ')}.`] : []),
    parts.length > 0 ? `Set aside beforehand: ${parts.join('; ')}.` : 'Nothing was set aside.',
  ];
}

export function changesByHand(run: Run): string[] {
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
    reversed && 'the direction was reversed',
    before.stages.length !== edited.stages.length &&
      `${counted(before.stages.length, 'stage')} became ${edited.stages.length}`,
    restaged > 0 && `${counted(restaged, 'object')} changed stage`,
    order.length > 1 && agreement(objectOrder(before), order) < 1 && 'objects were moved in the order',
    JSON.stringify(before.groups) !== JSON.stringify(edited.groups) && 'attributes were moved',
  ]);
}

function describeSize({ objects, attributes, contents }: Interpretation): string {
  return `${counted(objects.length, 'object')} and ${counted(attributes.length, 'attribute')} (${describeContents(contents)})`;
}

function describeStructure({ structure, computed, settings }: Run): string {
  const { length } = computed.stages;
  const divided = length === 1 ? 'not divided into stages' : `divided into ${length} stages`;
  const fixed = settings.stages === null ? '' : ' (a number fixed beforehand)';
  if (structure === 'none')
    return length === 1 ? NO_STRUCTURE : `${NO_STRUCTURE} It was ${divided} all the same${fixed}.`;
  return structure === 'gradient'
    ? `The table is a gradient with soft boundaries, and was ${divided}${fixed}.`
    : `The objects fall into distinct groups, ${length === 1 ? 'but' : 'and'} were ${divided}${fixed}.`;
}

export function methodsParagraph(project: Project, result: Interpretation): string {
  const { run } = result;
  // Its figures would mix the run with a table that the run never saw.
  if (result.outOfDate)
    return 'This result is out of date: the table, what is known of its dates, the filter or the pins have changed since it was made. Analyze again for a methods paragraph.';
  const { settings } = run;
  const changes = changesByHand(run);
  const verdict = verdictOf(project, result);
  const concordance = concordanceOf(project, result);
  const sentences = [
    `A table of ${describeSize(result)} was seriated on ${result.values.name} with Petrie ${run.version}.`,
    ...describeSelection(project, run),
    ...describeProcedure(result),
    ...knowledgeMethods(project, result),
    `Settings: ${describeSettings(settings, project.fields)}.`,
    shuffleStatement(run),
    describeStructure(run),
    ...strandStatements(project, result),
    `${verdict.headline}.`,
    ...(run.stability === null ? [] : [STABILITY_MEANING]),
    ...verdict.doubts.map(({ why }) => why).filter((why) => why !== NO_STRUCTURE),
    timeStatement(verdict.time),
    directionStatement(project, result),
    ...evidenceStatements(project, result),
    changes.length > 0
      ? `Afterwards, by hand, ${listed(changes)}.`
      : 'The order and the stages were not changed by hand.',
    ...otherWarnings(project, result).filter((warning) => !isAboutDirection(warning)),
    ...(concordance ? concordanceSentences(concordance) : []),
  ];
  return `${ownWords(project)(sentences.join(' '))} Software: ${citation(run.version)}`;
}
