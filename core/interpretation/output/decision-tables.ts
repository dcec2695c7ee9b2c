// What was left out, merged, split off or ignored, with the user's reasons and notes.
import { amount, clauses, joined, message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { groupBy } from '../../math/arrays';
import { describeCondition } from '../../model/choices/filter-words';
import { meetsConditions } from '../../model/choices/scope';
import { analysisOf, ownAnnotations, ownRuns, recordsOf, type Project } from '../../model/project';
import { AXES, byId, linesById, type Axis, type Id } from '../../model/records/table';
import { annotationsOf } from '../../model/results/annotations';
import { readRun } from '../../model/results/stored-run';
import { REASON_WORDS } from '../../selection/selection';
import { unmergedAttributes } from '../../tabulation/as-analyzed';
import { fieldsAndColumns } from '../../tabulation/losses';
import { applicable } from '../../wording';
import { decisionsOf, decisionsOfKind, type Decision } from '../decisions';
import { dayText } from '../finished';
import { upperStages, type Interpretation } from '../interpret';
import { lossNotes } from '../loss-remarks';
import { isRedrawn } from '../own-stages';
import { withoutEmptyColumns, type Rows } from '../rows';
import { stagesOfBothLevels } from '../stage-levels';
import { describeHandwork } from '../words/division';
import { describeRun } from '../words/run-words';
import { typologyRows } from './typology';

/** Gives the user's notes on a find, or on a row or column and those that it unites. */
export function noteReader(project: Project): (subject: Decision['subject']) => Phrase {
  const records = recordsOf(project);
  const lines = byId([...linesById(records).values(), ...unmergedAttributes(project), ...linesById(project).values()]);
  const annotations = groupBy(annotationsOf(ownAnnotations(project), 'note'), ({ object, attribute }) =>
    String(applicable([object, attribute])),
  );
  const written = (subject: Decision['subject']): string[] =>
    applicable([
      typeof subject === 'number' ? lines.get(subject)?.notes : project.cellNotes.get(subject[0])?.get(subject[1]),
      ...(annotations.get(String(subject)) ?? []).map(({ text }) => text),
    ]);
  const wholes = byId([...project.objects, ...analysisOf(project).choices.merges]);
  return (subject) => {
    const members = typeof subject === 'number' && wholes.has(subject) && project.derivation?.makeup.get(subject);
    const theirs = (members || []).flatMap((id) =>
      written(id).map((text) => message('labelled', { label: lines.get(id)?.label ?? '', text })),
    );
    return clauses([...written(subject), ...theirs]);
  };
}

/** Those that the run set aside, and any others that are left out by hand, such as recorded rows inside groups. */
export function setAsideTable(project: Project, { run }: Interpretation, { say, t }: Words): Rows {
  const [lines, objects, notesOn] = [linesById(project), byId(project.objects), noteReader(project)];
  const excluded = new Map(decisionsOfKind(project, 'excluded').map((decision) => [decision.id, decision]));
  const filters = decisionsOfKind(project, 'filter');
  const reasonsFor = (id: Id): Phrase => {
    const object = objects.get(id);
    const failed = filters.filter(
      ({ subject, values }) => object && !meetsConditions(object, [{ id: subject, values }]),
    );
    return clauses(applicable([excluded.get(id), ...failed].map((decision) => decision?.reason)));
  };
  const row = (id: Id, label: string, kind: string, cause: Phrase): string[] => [
    label,
    kind,
    ...[cause, reasonsFor(id), notesOn(id)].map(say),
  ];
  const kindOf = (side: Axis): string => t('item', { side });
  const ofRun = AXES.flatMap((axis) =>
    run.setAside[axis]
      .filter(({ reason }) => reason !== 'passive')
      .map(({ id, reason }) =>
        row(
          id,
          lines.get(id)?.label ?? excluded.get(id)?.label ?? t('sheet-deleted'),
          kindOf(axis),
          REASON_WORDS[reason],
        ),
      ),
  );
  const inRun = byId([...run.setAside.objects, ...run.setAside.attributes]);
  const others = [...excluded.values()]
    .filter(({ id }) => !inRun.has(id))
    .map(({ id, label, axis, inGroup }) =>
      row(id, label, inGroup ? t('decision-recorded-row') : kindOf(axis), REASON_WORDS.hand),
    );
  const header = [t('sheet-label'), t('sheet-kind'), t('sheet-reason'), t('decision-given-reason'), t('sheet-notes')];
  return withoutEmptyColumns([header, ...ofRun, ...others]);
}

/** Its kind, what it concerns, and the particulars. */
function decisionCells(project: Project, decision: Exclude<Decision, { kind: 'excluded' }>): Phrase[] {
  if (decision.kind === 'pin')
    return [message('output-kind-pin'), decision.label, message('report-stage', { name: decision.stage })];
  if (decision.kind === 'passive')
    return [message('output-kind-passive'), decision.label, message('item', { side: decision.axis })];
  if (decision.kind === 'passiveBy') {
    const condition = describeCondition({ id: decision.subject, values: decision.values }, fieldsAndColumns(project));
    return [
      message('output-kind-passive'),
      condition,
      message('items-counted', { side: 'objects', count: decision.objects.length }),
    ];
  }
  const kind = message(`decision-kind-${decision.kind}`);
  switch (decision.kind) {
    case 'skipped':
    case 'filter': {
      const condition = { id: decision.subject, values: decision.values };
      const others = project.objects.filter((object) => !meetsConditions(object, [condition]));
      const extent =
        decision.kind === 'skipped'
          ? message('decision-lines', { count: decision.lines })
          : message('decision-others-left-out', { count: others.length });
      return [kind, describeCondition(condition, fieldsAndColumns(project)), extent];
    }
    case 'ignored':
      return [kind, decision.label, message('decision-amount', { amount: amount(decision.amount) })];
    case 'variant':
      return [
        kind,
        decision.label,
        message('decision-variant-of', { of: decision.of, labels: decision.objects.join(', ') }),
      ];
    case 'merge':
      return [
        decision.members.length > 1 ? kind : message('decision-kind-name'),
        decision.label,
        decision.members.join(', '),
      ];
  }
}

/** The runs that the user named or annotated, what was done to the stages by hand, and the day of finishing. */
function historyRows(project: Project, result: Interpretation): Phrase[][] {
  const { runNotes, finished } = analysisOf(project);
  const runs = ownRuns(project)
    .filter(({ id }) => id in runNotes)
    .map((stored) => {
      const [{ name, note }, run] = [runNotes[stored.id], readRun(stored)];
      const kind = message(stored.id === result.run.id ? 'output-kind-shown-run' : 'output-kind-run');
      return [kind, name, run ? describeRun(project, run) : '', '', note];
    });
  const stages = stagesOfBothLevels(result).map(({ name }) => name);
  const drawn = message(result.run.kept ? 'methods-stages-kept' : 'methods-stages-drawn', {
    count: upperStages(result).length,
  });
  const areByHand = result.run.kept !== null || isRedrawn(result.run);
  return applicable([
    ...runs,
    areByHand && [
      message('output-kind-stages'),
      stages.join(', '),
      joined([drawn, ...describeHandwork(result.run)]),
      '',
      '',
    ],
    finished && [message('output-kind-finished'), dayText(finished.on), '', '', ''],
  ]);
}

/** All decisions but those that set whole rows or columns aside, and the fields that were lost by them. */
export function decisionTable(project: Project, result: Interpretation, { say, t }: Words): Rows {
  const notesOn = noteReader(project);
  const rows = decisionsOf(project).flatMap((decision) =>
    decision.kind === 'excluded'
      ? []
      : [[...decisionCells(project, decision), decision.reason, notesOn(decision.subject)]],
  );
  const lost = lossNotes(project).map((loss) => [message('decision-kind-lost'), '', loss, '', '']);
  const header = [
    t('sheet-kind'),
    t('decision-concerns'),
    t('decision-details'),
    t('decision-given-reason'),
    t('sheet-notes'),
  ];
  return withoutEmptyColumns([
    header,
    ...[...rows, ...lost, ...historyRows(project, result)].map((row) => row.map(say)),
  ]);
}

/** It can be read back as a typology. An analysis without merges has none. */
export function typologyTable(project: Project, { t }: Words): Rows {
  const rows = decisionsOfKind(project, 'merge').length > 0 ? typologyRows(project).slice(1) : [];
  return [[t('item-heading', { side: 'attributes' }), t('decision-merged-as'), t('decision-typology-reason')], ...rows];
}
