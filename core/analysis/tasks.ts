// The functions that other threads may run. A function cannot be sent to a thread, but its name can.
import { caOrder } from '../sparse/ca-order';
import { correspondenceAxes } from '../sparse/correspondence';
import { firstInertia, covariation, recurringCompany } from './2-shuffle-test/measures';
import { improveBlocks } from './3-blocks/local-search';
import { annealed } from './4-search/compact';
import { groundworkFor } from './4-search/groundwork';
import { untwistedFit } from './5-structure/refits';
import { drawChain } from './9-doubt/chain';
import { recut, regroup } from './9-doubt/redraw-stages';
import { reordering } from './9-doubt/reorder';
import { fitDates } from './date-model/quick-fit/date-fit';
import { sortedFit } from './date-model/sorting';
import { reguided } from './guide/reguide';

export const TASKS: Record<string, (...args: never[]) => unknown> = {
  annealed,
  caOrder,
  correspondenceAxes,
  drawChain,
  firstInertia,
  covariation,
  fitDates,
  groundworkFor,
  improveBlocks,
  recurringCompany,
  recut,
  regroup,
  reguided,
  reordering,
  sortedFit,
  untwistedFit,
};
