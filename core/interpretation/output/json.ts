import { ENGLISH } from '../../language/catalogue';
import { outputWords, wordsIn, type Words } from '../../language/words';
import { fixedName } from '../../model/choices/analysis';
import type { Condition } from '../../model/choices/scope';
import { namedSettings } from '../../model/choices/settings';
import { analysisOf, ownAnnotations, type Project } from '../../model/project';
import { byId } from '../../model/records/table';
import { anchorLabel } from '../../model/results/annotations';
import type { Run } from '../../model/results/result';
import { rounded } from '../../wording';
import { anchorIn, describeAnchor, describeAnnotation } from '../anchors';
import { concordanceOf } from '../concordance/concordance';
import { concordanceJson } from '../concordance/summary';
import { evidenceJson } from '../evidence/summary';
import { stagesIn, type Interpretation } from '../interpret';
import { shareOutsideBlocks } from '../misfits/explain';
import { filterOf } from '../set-aside';
import { verdictOf } from '../verdict';
import { STRUCTURE_HEADLINES, structureMeaning, warningsFor } from '../words/statements';
import { fieldMatches } from '../words/strand-fields';
import { absentLabels } from './absent';
import { choicesJson } from './choices-json';
import { placedJson } from './placed';

function filterJson(project: Project, run: Run, { t }: Words): object {
  const { fields, passive, ...thresholds } = filterOf(project, run);
  const known = byId(project.fields);
  const named = ({ id, values }: Condition): object => ({ field: known.get(id)?.label ?? t('sheet-deleted'), values });
  return { only: fields.map(named), ...(passive.length > 0 && { passive: passive.map(named) }), ...thresholds };
}

/** The result as the command prints it with `--json`. Every key and code is a promise to other programs, whatever the language of the sentences. */
export function resultJson(project: Project, result: Interpretation): Record<string, unknown> {
  const { run } = result;
  const words = outputWords(project);
  const { say, t } = words;
  const remarks = warningsFor(project, result).map(({ code, text }) => ({ code, text: say(text) }));
  const objects = result.objects.map(({ label }) => label);
  const attributes = result.attributes.map(({ label }) => label);
  const labels = byId(project.objects);
  const absent = absentLabels(project, run);
  const concordance = concordanceOf(project, result);
  return {
    objects,
    attributes,
    stages: result.stages.map((stage) => ({
      name: stage.name,
      ...(stage.dates && { dates: stage.dates }),
      ...(stage.years && { years: stage.years }),
      objects: objects.slice(stage.from, stage.to),
      characteristicAttributes: stage.characteristic
        .filter(({ commoner }) => commoner)
        .map(({ column }) => attributes[column]),
      attributeShares: stage.characteristic.map(({ column, inside, outside, exclusive }) => ({
        attribute: attributes[column],
        inside: rounded(inside),
        outside: rounded(outside),
        exclusive,
      })),
    })),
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
    ...(concordance && { concordance: concordanceJson(concordance, words) }),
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
    analysis: fixedName(analysisOf(project)),
    choices: choicesJson(project),
    filter: filterJson(project, run, words),
    settings: namedSettings(run.settings, project.fields),
    version: run.version,
  };
}
