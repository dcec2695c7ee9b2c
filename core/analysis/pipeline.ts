import { Random } from '../math/random';
import { DEFAULT_SETTINGS } from '../model/choices/settings';
import type { Run } from '../model/results/result';
import { shuffleTest } from './2-shuffle-test/shuffle-test';
import { boundsFor, isFree } from './3-blocks/bounds';
import { prepareParts } from './4-search/groundwork';
import { surveyTable, withStrands } from './5-structure/survey';
import { startStability, type StabilityOf } from './9-doubt/stability';
import type { Strands } from './date-model/strands';
import { silent, type Search } from './evolution';
import { arrange, classify, methodOf, type Solution } from './methods';
import type { Finds } from './values/values';

interface Solved extends Solution, Pick<Run, 'shuffleTest'> {
  stabilityOf: StabilityOf;
}

/** Added to the seed, so that what judges a method never changes the random numbers that the method gets. */
const SURVEY_STREAM = 2 ** 40;

/**
 * BLOCKS, then the permutation search, or whichever method the settings ask for. Every method's table is
 * surveyed in the same way, so the verdict does not depend on it. `strands` is `null` if they are to be found.
 */
export function solve(finds: Finds, strands: Strands | null, search: Search): Solved {
  const { settings, threads } = search;
  const method = methodOf(settings);
  const parts = prepareParts(finds, threads);
  const test = shuffleTest(finds.values.shuffleTrials(finds.matrix, search.random), threads);
  const job = { finds, bounds: boundsFor(finds.matrix, settings, test.structured), search };
  const classes = classify(method, job);

  const random = new Random(settings.seed + SURVEY_STREAM);
  const survey = surveyTable(finds, {
    parts,
    structured: test.structured,
    strands,
    start: classes && Int32Array.from(classes.placed.stages.flat()),
    blocks: classes?.blocks ?? null,
    blocksAreFree: settings.blocksFitness === 'icl' && isFree(finds.matrix, job.bounds),
    search: method.shows === 'dates' ? { ...search, random } : silent({ random, threads, settings: DEFAULT_SETTINGS }),
  });

  const stabilityOf = startStability(survey, finds.values, random, threads);
  const arranged = arrange(method, { ...job, finds: withStrands(finds, survey) }, classes, survey);
  return { ...arranged, survey, shuffleTest: test, stabilityOf };
}
