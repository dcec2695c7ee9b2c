// Analyzes every trial. It is bundled once for each rule, with that rule switched off, and runs as a process of its own.
import { readFileSync } from 'node:fs';
import { deserialize } from 'node:v8';
import { analyze } from '../../core/analysis/analyze';
import { changeSettings } from '../../core/edits/analyses/analysis';
import { addRun } from '../../core/edits/analyses/runs';
import { edited } from '../../core/edits/apply';
import { requireResult } from '../../core/interpretation/interpret';
import { verdictOf } from '../../core/interpretation/verdict';
import { kendallTau } from '../../core/math/statistics';
import { adjustedRand } from '../setup';
import type { Trial, Truth } from './trials';

export interface Outcome {
  /** From 0 to 1, where the truth is known: Kendall's τ, and the adjusted Rand indices. And the number of stages. */
  scores: Partial<Record<keyof Truth | 'stages', number>>;
  /** The structure, the number of strands and the reliability. */
  claims: string;
}

function outcomeOf({ project: given, truth, seed }: Trial, offset: number): Outcome {
  const seeded = edited(given, changeSettings(given, { seed: seed + offset }));
  const project = edited(seeded, addRun(seeded, analyze(seeded)));
  const result = requireResult(project);
  const known = (kind: keyof Truth): { row: number; value: string | number }[] =>
    result.objects
      .map(({ label }, row) => ({ row, value: truth[kind]?.[label] ?? '' }))
      .filter(({ value }) => value !== '');
  const likeness = (kind: keyof Truth, classOf: Int32Array): number | undefined => {
    const [ours, theirs] = [known(kind).map(({ row }) => classOf[row]), known(kind).map(({ value }) => value)];
    return new Set(theirs).size > 1 ? adjustedRand(ours, theirs) : undefined;
  };
  return {
    scores: {
      time: truth.time && Math.abs(kendallTau(known('time').map(({ value }) => Number(value)))),
      stage: likeness('stage', result.stageOfRow),
      strand: likeness('strand', result.strandOfRow),
      stages: result.stages.length,
    },
    claims: `${result.run.structure}, ${result.strands.length} strands, ${verdictOf(project, result).reliability}`,
  };
}

const [trialsFile, offset] = process.argv.slice(2);
const trials = deserialize(readFileSync(trialsFile)) as Trial[];
console.log(JSON.stringify(trials.map((trial) => outcomeOf(trial, Number(offset)))));
