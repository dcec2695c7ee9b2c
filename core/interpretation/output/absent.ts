import type { Project } from '../../model/project';
import type { Axis } from '../../model/records/table';
import type { Run } from '../../model/results/result';
import { setAsideLabels } from '../set-aside';

type Labels = Record<Axis, string[]>;

/** The rows and columns that took no part in the run. A passive one does not count as set aside. */
export function absentLabels(project: Project, { setAside }: Run): { setAside: Labels; passive: Labels } {
  const labels = (arePassive: boolean): Labels => {
    const on = (axis: Axis): string[] =>
      setAsideLabels(
        setAside[axis].filter(({ reason }) => (reason === 'passive') === arePassive),
        project[axis],
      );
    return { objects: on('objects'), attributes: on('attributes') };
  };
  return { setAside: labels(false), passive: labels(true) };
}
