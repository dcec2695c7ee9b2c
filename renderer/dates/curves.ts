// The two calibration curves, which the window remembers from project to project.
import { knownDatesOf } from '../../core/dates/known-dates';
import { sampleLinesOf } from '../../core/dates/samples';
import type { Edit } from '../../core/edits/edit';
import { changeCurve, changeMarineCurve } from '../../core/edits/knowledge/dating';
import { revised } from '../../core/edits/revision/revise';
import type { Project } from '../../core/model/project';
import { answer, bridge } from '../state/bridge';
import { workspace } from '../state/workspace.svelte';

export type CurveKind = 'curve' | 'marineCurve';

export const CURVE_EDITS = { curve: changeCurve, marineCurve: changeMarineCurve };

/** Those that the project's radiocarbon ages need, whether it has them or not. */
export function curvesNeeded(project: Project): CurveKind[] {
  const readings = [
    ...sampleLinesOf(project).map(({ reading }) => reading),
    ...(knownDatesOf(project)?.byObject.values() ?? []),
  ];
  const shares = readings.flatMap(({ ages }) => ages.map(({ reservoir }) => reservoir?.marineShare ?? 0));
  const isNeeded = { curve: shares.some((share) => share < 1), marineCurve: shares.some((share) => share > 0) };
  return (['curve', 'marineCurve'] as const).filter((kind) => isNeeded[kind]);
}

/** Radiocarbon ages get the curves that were chosen last, in the same step. Answers whether the edit was made. */
export async function editDates(make: (project: Project) => Edit): Promise<boolean> {
  const last = await answer(bridge.rememberedCurves());
  return workspace.edit((project) => {
    const edit = make(project);
    const curves = curvesNeeded(revised(project, edit)).flatMap((kind) =>
      last[kind] && !project[kind] ? CURVE_EDITS[kind](last[kind]).commands : [],
    );
    return { ...edit, commands: [...edit.commands, ...curves] };
  });
}
