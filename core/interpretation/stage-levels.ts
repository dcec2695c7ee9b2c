import { mainStageOf, stageNameOfRow, type Interpretation, type Stage } from './interpret';

/** Both levels in reading order: a main stage comes before its first sub-stage. */
export function stagesOfBothLevels(result: Interpretation): Stage[] {
  return result.stages.flatMap((stage) => {
    const main = mainStageOf(result, stage);
    return main?.from === stage.from ? [main, stage] : [stage];
  });
}

export function subStagesOf({ stages }: Interpretation, { id }: Stage): Stage[] {
  return stages.filter(({ within }) => within === id);
}

/** "Grave 7 (B/C)" if it is transitional. */
export function withTransition(result: Interpretation, row: number, label: string): string {
  return result.transitional.has(row) ? `${label} (${stageNameOfRow(result, row)})` : label;
}
