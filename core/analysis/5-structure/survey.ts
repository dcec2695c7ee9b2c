import type { Run } from '../../model/results/result';
import { searchParts, type DatedPart } from '../4-search/chronology';
import type { PreparedPart } from '../4-search/groundwork';
import { strandsAmong, type Strands } from '../date-model/strands';
import type { Finds } from '../values/values';
import { findStrands } from './find-strands';
import { judgeGroups, type GroupPremises } from './groups';
import { imposeStrands } from './impose-strands';

/** What kind of table it is, and the best order of each of its parts. */
export interface Survey {
  structure: Run['structure'];
  /** Largest first. Only the largest is fitted with strands. */
  parts: DatedPart[];
  /** The method's own classes are distinct, and can be the stages. */
  keepsClasses: boolean;
}

interface Premises extends GroupPremises {
  parts: PreparedPart[];
  /** `null` if they are to be found. */
  strands: Strands | null;
  /** The order of step one, if the method has one. */
  start: Int32Array | null;
}

/** Orders the table by dates, and tells distinct groups from a gradient, and a gradient of one strand from several. */
export function surveyTable(finds: Finds, premises: Premises): Survey {
  const { structured, strands, start, search } = premises;
  const parts = searchParts(premises.parts, start, search);
  const [largest, ...others] = parts;
  const { chronology } = largest;
  if (strands && strands.count > 1) {
    const fitted = chronology && imposeStrands(chronology, strandsAmong(strands, largest.rows), search);
    const structure = structured ? 'gradient' : 'none';
    return { structure, parts: [{ ...largest, chronology: fitted }, ...others], keepsClasses: false };
  }
  const { grouped, keepsClasses } = judgeGroups(finds, parts, premises);
  if (!structured || grouped) return { structure: structured ? 'groups' : 'none', parts, keepsClasses };
  const fitted = chronology && !strands ? findStrands(chronology, search) : chronology;
  return {
    structure: 'gradient',
    parts: [{ ...largest, chronology: fitted }, ...others],
    keepsClasses: keepsClasses && fitted?.fit.strands.count === 1,
  };
}

/** The finds with the strands of the survey. The small parts, which have none, count with the first. */
export function withStrands(finds: Finds, { parts: [{ rows, chronology }] }: Survey): Finds {
  const strandOf = new Int32Array(finds.matrix.rows.size);
  chronology?.fit.strands.strandOf.forEach((strand, row) => (strandOf[rows[row]] = strand));
  return { ...finds, strandOf };
}
