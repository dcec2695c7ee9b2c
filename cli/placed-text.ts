// The readable lines on the rows and columns that took no part.
import type { Interpretation } from '../core/interpretation/interpret';
import { attributesInProse, objectsInProse, type PlacedProse } from '../core/interpretation/output/placed-prose';
import { placedObjects, placedSinceFinished } from '../core/interpretation/placing/placed';
import { clauses, joined, message, type Phrase } from '../core/language/message';
import type { Project } from '../core/model/project';
import { applicable } from '../core/wording';
import { indented, paragraph } from './lines';

function line({ label, why, place, chances, ranks, years, remarks = [] }: PlacedProse): Phrase {
  const facts = message('report-sentence', { text: clauses(applicable([place, chances, ranks, years])) });
  const named = message('bracketed', { text: label, aside: why });
  return indented(message('labelled', { label: named, text: joined([facts, ...remarks]) }));
}

function under(heading: Phrase, placed: PlacedProse[]): Phrase[] {
  return placed.length > 0 ? paragraph([heading, ...placed.map(line)]) : [];
}

export function placedLines(project: Project, result: Interpretation): Phrase[] {
  return [
    ...under(message('output-placed', { side: 'objects' }), objectsInProse(result, placedObjects(project, result))),
    ...under(message('output-placed', { side: 'attributes' }), attributesInProse(project, result)),
    ...under(message('output-since-finished'), objectsInProse(result, placedSinceFinished(project, result))),
  ];
}
