// The placings of new finds, as JSON and as tables.
import { placedTable, placingJson } from '../../interpretation/output/placed';
import { withoutEmptyColumns, type Rows } from '../../interpretation/rows';
import type { Words } from '../../language/words';
import { analysisOf } from '../../model/project';
import { namesWith, otherwiseNamed, type Dated } from './dating';
import { datingWarnings } from './remarks';

export function datedJson(dated: Dated, words: Words): Record<string, unknown> {
  const { project, result, rows } = dated;
  const placed = rows.flatMap(({ placing, ...row }) => (placing ? [{ ...row, placing }] : []));
  const remarks = datingWarnings(dated).map(({ code, text }) => ({ code, text: words.say(text) }));
  const unknown = namesWith(dated, 'unknown');
  return {
    placed: Object.fromEntries(
      placed.map(({ label, placing, unknown }) => [label, { ...placingJson(result, placing, words), unknown }]),
    ),
    notPlaced: rows.filter(({ placing }) => !placing).map(({ label }) => label),
    unknownAttributes: unknown.map(({ name }) => name),
    unknownDetails: Object.fromEntries(
      unknown.map(({ name, holders, suggestions }) => [
        name,
        { objects: holders, suggestions: suggestions.map(({ source }) => source.label) },
      ]),
    ),
    leftOutAttributes: namesWith(dated, 'left out').map(({ name }) => name),
    matchedAttributes: Object.fromEntries(
      otherwiseNamed(dated).map(({ name, match }) => [name, match.attribute.label]),
    ),
    ...(result.run.calendar && {
      estimatedDates: Object.fromEntries(placed.map(({ label, placing }) => [label, placing.years])),
    }),
    finishedOn: analysisOf(project).finished?.on ?? null,
    warnings: remarks.map(({ text }) => text),
    remarks,
  };
}

export function datedTable({ result, rows }: Dated, words: Words): Rows {
  const unknown = [words.t('new-finds-unknown-heading'), ...rows.map((row) => row.unknown.join(', '))];
  return withoutEmptyColumns(placedTable(result, rows, words).map((cells, at) => [...cells, unknown[at]]));
}

/** What became of each name in the file. */
export function namesTable({ names }: Dated, { t }: Words): Rows {
  return [
    [t('new-finds-in-file'), t('new-finds-holders'), t('new-finds-counts-as'), t('new-finds-perhaps')],
    ...names
      .filter(({ holders }) => holders > 0)
      .map(({ name, holders, match, standing, suggestions }) => [
        name,
        holders,
        standing === 'known' ? match?.attribute.label : t(match ? 'new-finds-is-left-out' : 'new-finds-is-unknown'),
        match ? '' : suggestions.map(({ source }) => source.label).join(', '),
      ]),
  ];
}
