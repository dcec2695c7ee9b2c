import { ENGLISH } from '../../language/catalogue';
import { outputWords, wordsIn, type Words } from '../../language/words';
import { fixedName } from '../../model/choices/analysis';
import type { Condition } from '../../model/choices/scope';
import { namedSettings } from '../../model/choices/settings';
import { analysisOf, ownAnnotations, type Project } from '../../model/project';
import { byId } from '../../model/records/table';
import { anchorLabel } from '../../model/results/annotations';
import type { Calendar } from '../../model/results/calendar';
import type { Run } from '../../model/results/result';
import { rounded } from '../../wording';
import { anchorIn, describeAnchor, describeAnnotation } from '../anchors';
import { objectsWithYears } from '../calendar/tables';
import { concordanceOf } from '../concordance/concordance';
import { concordanceJson } from '../concordance/summary';
import { evidenceJson } from '../evidence/summary';
import { stagesIn, type Interpretation } from '../interpret';
import { shareOutsideBlocks } from '../misfits/explain';
import { againstPhases } from '../phases';
import { filterOf } from '../set-aside';
import { verdictOf } from '../verdict';
import { STRUCTURE_HEADLINES, structureMeaning } from '../words/statements';
import { fieldMatches } from '../words/strand-fields';
import { absentLabels } from './absent';
import { choicesJson } from './choices-json';
import { historyJson } from './history-json';
import { phasesJson } from './phase-tables';
import { placedJson, placedYears } from './placed';
import { stagesJson } from './stages-json';
import { warningsOfToday } from './warnings';

function filterJson(project: Project, run: Run, { t }: Words): object {
  const { fields, passive, ...thresholds } = filterOf(project, run);
  const known = byId(project.fields);
  const named = ({ id, values }: Condition): object => ({ field: known.get(id)?.label ?? t('sheet-deleted'), values });
  return { only: fields.map(named), ...(passive.length > 0 && { passive: passive.map(named) }), ...thresholds };
}

function estimatedDates(project: Project, result: Interpretation, { years }: Calendar): object {
  const analyzed = Object.fromEntries(objectsWithYears(project, result).map(({ id, label }) => [label, years[id]]));
  return { ...placedYears(project, result), ...analyzed };
}

/** The result as the command prints it with `--json`. Every key and code is a promise to other programs, whatever the language of the sentences. */
export function resultJson(project: Project, result: Interpretation): Record<string, unknown> {
  const { run } = result;
  const words = outputWords(project);
  const { say, t } = words;
  const remarks = warningsOfToday(project, result).map(({ code, text }) => ({ code, text: say(text) }));
  const objects = result.objects.map(({ label }) => label);
  const attributes = result.attributes.map(({ label }) => label);
  const labels = byId(project.objects);
  const absent = absentLabels(project, run);
  const phases = againstPhases(project, result);
  const concordance = concordanceOf(project, result);
  return {
    objects,
    attributes,
    ...stagesJson(project, result, words),
    attributeGroups: result.groups.map(({ name, from, to }) => ({ name, attributes: attributes.slice(from, to) })),
    kernel: result.kernel.map((row) => row.map(({ isOne }) => Number(isOne))),
    kernelDensities: result.kernel.map((row) => row.map(({ density }) => rounded(density))),
    ...(run.settings.periods && {
      periods: result.periods.map((period) => ({
        name: wordsIn(ENGLISH).say(period.name),
        stages: stagesIn(result, period).map(({ name }) => name),
      })),
    }),
    setAside: absent.setAside,
    ...(absent.passive.objects.length + absent.passive.attributes.length > 0 && { passive: absent.passive }),
    ...placedJson(project, result, words),
    strands: result.strands.map((strand) => ({
      name: strand.name,
      objects: strand.rows.map((row) => objects[row]),
      attributes: strand.own.map(({ column }) => attributes[column]),
      unsureObjects: [...strand.unsure].map((row) => objects[row]),
      aligned: strand.aligned,
      fields: fieldMatches(project, result, strand),
    })),
    stability: run.stability,
    reliability: verdictOf(project, result).reliability,
    timeCheck: verdictOf(project, result).time.status,
    structure: run.structure,
    statement: `${t('report-sentence', { text: STRUCTURE_HEADLINES[run.structure] })} ${say(structureMeaning(run))}`,
    shuffleTest: run.shuffleTest,
    disconnectedParts: run.parts.map((part) => part.flatMap((id) => labels.get(id)?.label ?? [])),
    ...evidenceJson(project, result),
    ...(run.calendar && { estimatedDates: estimatedDates(project, result, run.calendar) }),
    ...(concordance && { concordance: concordanceJson(concordance, words) }),
    ...(phases && { phases: phasesJson(phases, words) }),
    scores: result.scores,
    shareOutsideBlocks: rounded(shareOutsideBlocks(result)),
    filledCells: result.contents.filled,
    total: rounded(result.contents.total),
    warnings: remarks.map(({ text }) => text),
    remarks,
    outOfDate: result.outOfDate,
    changedByHand: run.edited !== null,
    annotations: ownAnnotations(project).map((annotation) => {
      const anchor = anchorIn(result, annotation);
      return {
        kind: annotation.kind,
        on: say(anchor ? describeAnchor(project, anchor) : anchorLabel(annotation)),
        text: say(describeAnnotation(annotation)),
        attached: anchor !== null,
      };
    }),
    ...historyJson(project, result, words),
    analysis: fixedName(analysisOf(project)),
    choices: choicesJson(project),
    filter: filterJson(project, run, words),
    settings: namedSettings(run.settings, project.fields),
    version: run.version,
  };
}
