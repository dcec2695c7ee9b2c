// The readable lines on what is placed against a result.
import type { Interpretation } from '../core/interpretation/interpret';
import { attributesWithPlace, placedRows, spanWords, type PlacedRow } from '../core/interpretation/output/placed';
import { placedObjects, placedSinceFinished } from '../core/interpretation/placing/placed';
import type { Position } from '../core/interpretation/placing/position';
import { absenceText, chancesText, placingRemarks, placingText } from '../core/interpretation/placing/words';
import { estimateText } from '../core/interpretation/year-spans';
import { clauses, joined, message, type Phrase } from '../core/language/message';
import type { Project } from '../core/model/project';
import { applicable } from '../core/wording';
import { indented, paragraph } from './lines';

function figures(result: Interpretation, position: Position): Phrase[] {
  const [from, , to] = position.rank;
  return [chancesText(result, position), message('output-ranks', { from, to })];
}

function line({ label, why }: Omit<PlacedRow, 'placing'>, facts: Phrase[], remarks: Phrase[] = []): Phrase {
  const named = why ? message('bracketed', { text: label, aside: absenceText(why) }) : label;
  const text = joined([message('report-sentence', { text: clauses(facts) }), ...remarks]);
  return indented(message('labelled', { label: named, text }));
}

export function placedLine(result: Interpretation, placed: PlacedRow): Phrase {
  const { placing } = placed;
  const details = placing?.fits
    ? applicable([
        ...figures(result, placing),
        placing.years && estimateText(placing.years),
        placing.strand && message('report-strand', { name: placing.strand.name }),
      ])
    : [];
  return line(placed, [placingText(result, placing), ...details], placing ? placingRemarks(placing) : []);
}

function under(heading: Phrase, lines: Phrase[]): Phrase[] {
  return lines.length > 0 ? paragraph([heading, ...lines]) : [];
}

export function placedLines(project: Project, result: Interpretation): Phrase[] {
  const [objects, later] = [placedObjects, placedSinceFinished].map((placedIn) =>
    placedRows(placedIn(project, result)).map((placed) => placedLine(result, placed)),
  );
  const attributes = attributesWithPlace(project, result).map((placed) =>
    line({ label: placed.attribute.label, why: placed.why }, [
      spanWords(result, placed),
      ...(placed.span ? figures(result, placed.span) : []),
    ]),
  );
  return [
    ...under(message('output-placed', { side: 'objects' }), objects),
    ...under(message('output-placed', { side: 'attributes' }), attributes),
    ...under(message('output-since-finished'), later),
  ];
}
