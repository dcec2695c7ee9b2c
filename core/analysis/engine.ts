// All that the rest of Petrie may use of the engine. The linter refuses an import of any other file here.
export { groupAttributes } from './7-stages/divide';
export { obstacleToYears } from './8-knowledge/follow-dates';
export { assessCertainty } from './9-doubt/certainty';
export { analyze } from './analyze';
export { expectedSeconds } from './duration';
export { periodCuts } from './published/periods';
export { TASKS } from './tasks';
export { ONE_THREAD, Threads, type Pending, type Task } from './threads';
