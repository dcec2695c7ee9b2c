import { expect, test } from 'vitest';
import { differences } from '../../experiments/ablation/compare';
import { RULES } from '../../experiments/ablation/rules';
import { sourcesWithout } from '../../experiments/ablation/switch-off';

test('every rule can still be switched off', () => {
  for (const rule of RULES) expect(() => sourcesWithout(rule)).not.toThrow();
  expect(() => sourcesWithout({ name: 'gone', patches: [['no such text', '']] })).toThrow('occurs 0 times');
});

test('a change counts only beyond what other seeds change', () => {
  const trials = [{ suite: 'real', name: 'hoards' }];
  const scoring = (time, claims = 'firm') => [{ scores: { time }, claims }];
  const baselines = [0.7, 0.72, 0.68, 0.7].map((time) => scoring(time));
  expect(differences(trials, baselines, scoring(0.67))).toBe('no difference');
  expect(differences(trials, baselines, scoring(0.6))).toContain('hoards time −0.100');
  expect(differences(trials, baselines, scoring(0.7, 'doubtful'))).toBe('hoards becomes doubtful (1×)');
});
