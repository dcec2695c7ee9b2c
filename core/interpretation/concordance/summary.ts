// A concordance in words, as tables and as JSON.
import type { Axis } from '../../model/records/table';
import { applicable, counted, listed, quoted, rounded } from '../../wording';
import { followsEvidence } from '../evidence/direction';
import type { Interpretation } from '../interpret';
import type { Rows } from '../rows';
import { verdictOf } from '../verdict';
import { counterparts, isOpposed, type Compared, type Concordance } from './concordance';

function byObjects({ tau, clear }: Concordance): string {
  if (tau === null) return 'That is too few to compare their orders.';
  const figure = `Kendall’s τ = ${Math.abs(tau).toFixed(2)}`;
  return `Their orders of these objects agree ${clear ? `with ${figure}` : `no more than chance would (${figure})`}.`;
}

function byAttributes({ sides, tau, clear, links }: Concordance): string {
  const orderless = sides.filter(({ result }) => result.run.structure === 'none').map(({ name }) => quoted(name));
  if (tau === null) return 'That is too little to line them up.';
  if (orderless.length > 0) return `No structure was found in ${listed(orderless)}, so no stages are equated.`;
  const figure = `Kendall’s τ = ${Math.abs(tau).toFixed(2)} between their mean places`;
  if (!clear)
    return `The shared attributes follow one another no more alike than chance would (${figure}), so no stages are equated.`;
  return `The shared attributes follow one another alike in both (${figure}), ${links.length > 0 ? 'so the stages are lined up by them' : 'but no two stages are alike enough to be equated'}.`;
}

export function concordanceStatements(concordance: Concordance): string[] {
  const { sides, objects, attributes, passedOver, basis } = concordance;
  const some = (lines: unknown[], noun: string): string =>
    lines.length > 0 ? counted(lines.length, noun) : `no ${noun}`;
  const strays =
    passedOver > 0 ? `, apart from ${counted(passedOver, 'attribute')} that one of them has only once` : '';
  const shared =
    basis === 'objects'
      ? some(objects, 'object')
      : `${some(attributes, 'attribute')} and ${some(objects, 'object')}${strays}`;
  return applicable([
    `${listed(sides.map(({ name }) => quoted(name)))} share ${shared}.`,
    basis === 'objects' ? byObjects(concordance) : byAttributes(concordance),
    isOpposed(concordance) && 'They run in opposite directions: the first end of one is the last of the other.',
    basis === 'attributes' &&
      concordance.links.length > 0 &&
      'Like stages are contemporary only if these attributes were in use at the same time in both.',
  ]);
}

/** A concordance is no surer than its two results. */
export function concordanceWarnings(concordance: Concordance): string[] {
  const { sides } = concordance;
  const named = (holds: (side: Compared) => boolean): string =>
    listed(sides.filter(holds).map(({ name }) => quoted(name)));
  const stale = named(({ result }) => result.outOfDate);
  const doubtful = named(({ project, result }) => verdictOf(project, result).reliability === 'doubtful');
  return applicable([
    stale && `The concordance is out of date. Analyze ${stale} again.`,
    doubtful && `The concordance is doubtful: it rests on the doubtful order of ${doubtful}.`,
    isOpposed(concordance) &&
      sides.every(({ result }) => followsEvidence(result.run)) &&
      'Outside evidence turned both orders oldest first, and yet they are opposed. Check the dates and the relations.',
  ]);
}

/** All that is to be said about it. */
export function concordanceSentences(concordance: Concordance): string[] {
  return [...concordanceStatements(concordance), ...concordanceWarnings(concordance)];
}

function stageAt({ stages, stageOfRow }: Interpretation, row: number): string {
  return stages[stageOfRow[Math.round(row)]].name;
}

function linkTable({ sides, basis, links, strengths }: Concordance): Rows {
  const evidence = basis === 'objects' ? ['Shared objects'] : ['Likeness', 'Attributes that both favour'];
  const rows = links.map(({ stages, attributes }) => [
    ...sides.map(({ result }, side) => result.stages[stages[side]].name),
    +strengths[stages[0]][stages[1]].toFixed(2),
    ...(basis === 'objects' ? [] : [attributes.join(', ')]),
  ]);
  return [[...sides.map(({ name }) => `Stage in ${name}`), ...evidence], ...rows];
}

export function strengthMeaning({ basis }: Concordance): string {
  return basis === 'objects' ? 'Shared objects' : 'Likeness, from −1 to 1';
}

function strengthTable(concordance: Concordance): Rows {
  const [first, second] = concordance.sides;
  return [
    [strengthMeaning(concordance), ...second.result.stages.map(({ name }) => `${second.name}: ${name}`)],
    ...first.result.stages.map(({ name }, s) => [
      `${first.name}: ${name}`,
      ...concordance.strengths[s].map((strength) => +strength.toFixed(2)),
    ]),
  ];
}

export function sharedTable(concordance: Concordance, axis: Axis): Rows {
  const { sides } = concordance;
  const [noun, place] = axis === 'objects' ? ['Object', 'Rank'] : ['Attribute', 'Mean rank'];
  return [
    [noun, ...sides.flatMap(({ name }) => [`${place} in ${name}`, `Stage in ${name}`])],
    ...concordance[axis].map(({ label, rows }) => [
      label,
      ...sides.flatMap(({ result }, side) => [+(rows[side] + 1).toFixed(1), stageAt(result, rows[side])]),
    ]),
  ];
}

/** By the names of a workbook's sheets. */
export function concordanceTables(concordance: Concordance): Record<string, Rows> {
  return {
    'Corresponding stages': linkTable(concordance),
    'Stage by stage': strengthTable(concordance),
    'Shared objects': sharedTable(concordance, 'objects'),
    'Shared attributes': sharedTable(concordance, 'attributes'),
  };
}

/** "A ↔ Early, Middle", for each stage of the first result that has a counterpart. */
export function stageEquations(concordance: Concordance): string[] {
  return concordance.sides[0].result.stages.flatMap(({ name }, stage) => {
    const others = counterparts(concordance, 0, stage);
    return others.length > 0 ? [`${name} ↔ ${others.join(', ')}`] : [];
  });
}

export function concordanceJson(concordance: Concordance): Record<string, unknown> {
  const { sides, basis, tau, clear, links, strengths } = concordance;
  const shared = (axis: Axis): object[] =>
    concordance[axis].map(({ label, rows }) => ({
      label,
      ranks: rows.map((row) => rounded(row + 1)),
      stages: sides.map(({ result }, side) => stageAt(result, rows[side])),
    }));
  return {
    with: sides[1].name,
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
    warnings: concordanceWarnings(concordance),
  };
}
