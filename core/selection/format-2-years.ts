import { ownYearsOf } from '../dates/own-dates';
import type { CurveInYears } from '../dates/radiocarbon';
import { datesByTypes } from '../dates/type-dates';
import type { Curve } from '../model/knowledge/dating';
import type { Project } from '../model/project';
import type { Id } from '../model/records/table';
import { remembered } from '../remembered';

const inYears = remembered((curve: Curve): CurveInYears => ({ ...curve, inYears: true }));

/** For each object, the years that the fingerprint of a run of format 2 covers, as that format worked them out. */
export function yearsOfFormat2(project: Project, objects: readonly { id: Id }[]): (number | undefined)[][] {
  const [own, byTypes] = [
    ownYearsOf({ ...project, curve: project.curve && inYears(project.curve) }),
    datesByTypes(project),
  ];
  return objects.map(({ id }) => {
    const date = own.get(id);
    return [date?.from, date?.to, date?.support.from, byTypes.get(id)?.after?.year];
  });
}
