import { isDeepEqual } from '../../math/equal';
import type { Project } from '../../model/project';
import type { Interpretation } from '../interpret';
import { placedSinceFinished } from '../placing/placed';
import { placingWarnings } from '../placing/words';
import type { Remark } from '../remark';
import { warningsFor } from '../words/statements';
import { placedRows } from './placed';

/** With those on objects that came after the chronology was finished, which must not change what was published. */
export function warningsOfToday(project: Project, result: Interpretation): Remark[] {
  const published = warningsFor(project, result);
  const later = placingWarnings(project, result, placedRows(placedSinceFinished(project, result)));
  return [...published, ...later.filter((remark) => !published.some((other) => isDeepEqual(other, remark)))];
}
