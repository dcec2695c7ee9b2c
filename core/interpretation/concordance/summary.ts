// A concordance in words, as tables and as JSON.
import { fixed, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import type { Words } from '../../language/words';
import { fixedName } from '../../model/choices/analysis';
import { analysisOf } from '../../model/project';
import type { Axis } from '../../model/records/table';
import { applicable, rounded } from '../../wording';
import { followsEvidence } from '../evidence/direction';
import type { Interpretation } from '../interpret';
import { slidNames } from '../own-stages';
import type { Rows } from '../rows';
import { runName } from '../run-names';
import { verdictOf } from '../verdict';
import { counterparts, isOpposed, type Concordance } from './concordance';
import type { Compared } from './sides';

function quotedNames(sides: Compared[]): Phrase {
  return listed(sides.map(({ name }) => quoted(name)));
}

/** Some are no shared lines, but parts with their wholes. */
function isPaired(concordance: Concordance, axis: Axis): boolean {
  return concordance[axis].some(({ part }) => part !== null);
}

function describePairs(concordance: Concordance, axis: Axis): Message[] {
  const pairs = concordance[axis].flatMap(({ part, labels }) =>
    part === null ? [] : [{ part: labels[part], whole: labels[1 - part] }],
  );
  return pairs.length > 0 ? [message(`decision-paired-${axis}`, { count: pairs.length, ...pairs[0] })] : [];
}

function byObjects(concordance: Concordance): Message {
  const { tau, clear } = concordance;
  if (tau === null) return message('concordance-too-few-objects');
  if (isPaired(concordance, 'objects'))
    return message(clear ? 'decision-pairs-agree' : 'decision-pairs-by-chance', { tau: fixed(Math.abs(tau), 2) });
  return message(clear ? 'concordance-objects-agree' : 'concordance-objects-by-chance', {
    tau: fixed(Math.abs(tau), 2),
  });
}

function byAttributes({ sides, tau, clear, links }: Concordance): Message {
  const orderless = sides.filter(({ result }) => result.run.structure === 'none');
  if (tau === null) return message('concordance-too-few-attributes');
  if (orderless.length > 0) return message('concordance-no-structure', { names: quotedNames(orderless) });
  const figure = fixed(Math.abs(tau), 2);
  return clear
    ? message('concordance-attributes-agree', { tau: figure, links: links.length })
    : message('concordance-attributes-by-chance', { tau: figure });
}

export function concordanceStatements(concordance: Concordance): Message[] {
  const { sides, objects, attributes, passedOver, basis, wholes, links } = concordance;
  const [first, second] = sides.map(({ name }) => name);
  const counts = { objects: objects.length, attributes: attributes.length, passedOver };
  const isByPairs = isPaired(concordance, basis) || isPaired(concordance, 'objects');
  return applicable([
    isByPairs
      ? message('decision-compared-by', { first, second, basis })
      : message(`concordance-share-${basis}`, { first, second, ...counts }),
    ...describePairs(concordance, basis),
    wholes < concordance[basis].length && message('decision-parts-count-once', { count: wholes }),
    basis === 'objects' ? byObjects(concordance) : byAttributes(concordance),
    isOpposed(concordance) && message('concordance-opposed'),
    basis === 'attributes' && links.length > 0 && message('concordance-contemporary-only-if'),
    ...describePairs(concordance, basis === 'objects' ? 'attributes' : 'objects'),
  ]);
}

/** A concordance is no surer than its two results. */
export function concordanceWarnings(concordance: Concordance): Message[] {
  const { sides } = concordance;
  const stale = sides.filter(({ result, isFixed }) => result.outOfDate && !isFixed);
  const [, { name, result: other, isFixed }] = sides;
  const slid = isFixed ? slidNames(other).map(({ stage }) => quoted(stage.name)) : [];
  const doubtful = sides.filter(({ project, result }) => verdictOf(project, result).reliability === 'doubtful');
  return applicable([
    stale.length > 0 && message('concordance-out-of-date', { names: quotedNames(stale) }),
    isFixed && other.outOfDate && message('compared-older-table', { name }),
    slid.length > 0 && message('compared-names-slid', { name, stages: listed(slid) }),
    doubtful.length > 0 && message('concordance-doubtful', { names: quotedNames(doubtful) }),
    isOpposed(concordance) &&
      sides.every(({ result }) => followsEvidence(result.run)) &&
      message('concordance-opposed-by-evidence'),
  ]);
}

/** All that is to be said about it. */
export function concordanceSentences(concordance: Concordance): Message[] {
  return [...concordanceStatements(concordance), ...concordanceWarnings(concordance)];
}

function stageAt({ stages, stageOfRow }: Interpretation, row: number): string {
  return stages[stageOfRow[Math.round(row)]].name;
}

function sharedName(concordance: Concordance, axis: Axis): Message {
  return message(isPaired(concordance, axis) ? `decision-pairs-of-${axis}` : `concordance-shared-${axis}`);
}

export function strengthMeaning(concordance: Concordance): Message {
  return concordance.basis === 'objects' ? sharedName(concordance, 'objects') : message('concordance-likeness');
}

function linkTable(concordance: Concordance, { say, t }: Words): Rows {
  const { sides, basis, links, strengths } = concordance;
  const header = [
    ...sides.map(({ name }) => t('concordance-stage-in', { name })),
    say(strengthMeaning(concordance)),
    ...(basis === 'objects' ? [] : [t('concordance-favoured')]),
  ];
  const rows = links.map(({ stages, attributes }) => [
    ...sides.map(({ result }, side) => result.stages[stages[side]].name),
    +strengths[stages[0]][stages[1]].toFixed(2),
    ...(basis === 'objects' ? [] : [attributes.join(', ')]),
  ]);
  return [header, ...rows];
}

function strengthTable(concordance: Concordance, { say, t }: Words): Rows {
  const [down, across] = concordance.sides.map(({ name: label, result }) =>
    result.stages.map(({ name }) => t('labelled', { label, text: name })),
  );
  return [
    [say(strengthMeaning(concordance)), ...across],
    ...down.map((stage, s) => [stage, ...concordance.strengths[s].map((strength) => +strength.toFixed(2))]),
  ];
}

export function sharedTable(concordance: Concordance, axis: Axis, { t }: Words): Rows {
  const { sides } = concordance;
  const place = axis === 'objects' ? 'concordance-rank-in' : 'concordance-mean-rank-in';
  return [
    [
      isPaired(concordance, axis) ? t('decision-pair') : t('item-heading', { side: axis }),
      ...sides.flatMap(({ name }) => [t(place, { name }), t('concordance-stage-in', { name })]),
    ],
    ...concordance[axis].map(({ label, rows }) => [
      label,
      ...sides.flatMap(({ result }, side) => [+(rows[side] + 1).toFixed(1), stageAt(result, rows[side])]),
    ]),
  ];
}

/** Each with a name that suits a workbook's sheet. */
export function concordanceTables(concordance: Concordance, words: Words): { name: Message; rows: Rows }[] {
  return [
    { name: message('concordance-links'), rows: linkTable(concordance, words) },
    { name: message('concordance-strengths'), rows: strengthTable(concordance, words) },
    { name: sharedName(concordance, 'objects'), rows: sharedTable(concordance, 'objects', words) },
    { name: sharedName(concordance, 'attributes'), rows: sharedTable(concordance, 'attributes', words) },
  ];
}

/** "A ↔ Early, Middle", for each stage of the first result that has a counterpart. */
export function stageEquations(concordance: Concordance): string[] {
  return concordance.sides[0].result.stages.flatMap(({ name }, stage) => {
    const others = counterparts(concordance, 0, stage);
    return others.length > 0 ? [`${name} ↔ ${others.join(', ')}`] : [];
  });
}

export function concordanceJson(concordance: Concordance, { say }: Words): Record<string, unknown> {
  const { sides, basis, tau, clear, links, strengths } = concordance;
  const shared = (axis: Axis): object[] =>
    concordance[axis].map(({ label, labels, part, rows }) => ({
      label,
      ...(part !== null && { labels }),
      ranks: rows.map((row) => rounded(row + 1)),
      stages: sides.map(({ result }, side) => stageAt(result, rows[side])),
    }));
  return {
    with: fixedName(analysisOf(sides[1].project)),
    ...(sides[1].isFixed && { withRun: say(runName(sides[1].project, sides[1].result.run)) }),
    basis,
    tau: tau && rounded(tau),
    clear,
    stages: links.map(({ stages, attributes }) => ({
      names: sides.map(({ result }, side) => result.stages[stages[side]].name),
      strength: rounded(strengths[stages[0]][stages[1]]),
      attributes,
    })),
    objects: shared('objects'),
    attributes: shared('attributes'),
    warnings: concordanceWarnings(concordance).map(say),
  };
}
