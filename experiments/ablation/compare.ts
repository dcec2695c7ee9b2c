// Holds what a rule changes against what other seeds change.
import { groupBy, mean, sum } from '../../core/math/arrays';
import type { Outcome } from './measure';
import type { Trial } from './trials';

/** A change counts from this many standard deviations of the seeds' own, and never under the floor. */
const BEYOND_SEEDS = 3;
const FLOOR = { suite: 0.003, table: 0.02, stages: 1.5 };
const KINDS = ['time', 'stage', 'strand', 'stages'] as const;

/** Trials whose mean score is watched. */
interface Watch {
  label: string;
  kind: (typeof KINDS)[number];
  trials: number[];
  floor: number;
}

function watchesOf(trials: Trial[], [outcomes]: Outcome[][]): Watch[] {
  return KINDS.flatMap((kind) => {
    const scored = [...trials.keys()].filter((trial) => outcomes[trial].scores[kind] !== undefined);
    const by = (key: 'suite' | 'name', floor: number): Watch[] =>
      [...groupBy(scored, (trial) => trials[trial][key])].map(([label, own]) => ({ label, kind, trials: own, floor }));
    return [
      ...(kind === 'time' ? by('suite', FLOOR.suite) : []),
      ...by('name', kind === 'stages' ? FLOOR.stages : FLOOR.table),
    ];
  });
}

function signed(value: number): string {
  return `${value < 0 ? '−' : '+'}${Math.abs(value).toFixed(3)}`;
}

function scoreChanges(trials: Trial[], baselines: Outcome[][], outcomes: Outcome[]): string[] {
  return watchesOf(trials, baselines).flatMap(({ label, kind, trials: own, floor }) => {
    const scoreOf = (all: Outcome[]): number => mean(own.map((trial) => all[trial].scores[kind] ?? 0));
    const usual = baselines.map(scoreOf);
    const spread = Math.sqrt(sum(usual.map((score) => (score - mean(usual)) ** 2)) / (usual.length - 1));
    // A rule that leaves a table as it is must not be blamed for the luck of the first baseline.
    const [change] = [scoreOf(outcomes) - mean(usual), scoreOf(outcomes) - usual[0]].sort((a, b) => a * a - b * b);
    return Math.abs(change) > Math.max(floor, BEYOND_SEEDS * spread) ? [`${label} ${kind} ${signed(change)}`] : [];
  });
}

function claimChanges(trials: Trial[], baselines: Outcome[][], outcomes: Outcome[]): string[] {
  const changed = [...trials.keys()].filter((trial) =>
    baselines.every((baseline) => baseline[trial].claims !== outcomes[trial].claims),
  );
  return [...groupBy(changed, (trial) => `${trials[trial].name} becomes ${outcomes[trial].claims}`)].map(
    ([change, { length }]) => `${change} (${length}×)`,
  );
}

/** `baselines` are the outcomes of the whole engine: with the same seeds first, and then with others. */
export function differences(trials: Trial[], baselines: Outcome[][], outcomes: Outcome[]): string {
  const changes = [...scoreChanges(trials, baselines, outcomes), ...claimChanges(trials, baselines, outcomes)];
  return changes.join('; ') || 'no difference';
}
