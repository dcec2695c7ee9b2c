// The functions that other threads may run. A function cannot be sent to a thread, but its name can.
import { caOrder } from '../sparse/ca-order';
import { correspondenceAxes } from '../sparse/correspondence';
import { firstInertia, firstInertiaShare, recurringCompany } from './2-shuffle-test/measures';
import { improveBlocks } from './3-blocks/local-search';
import { annealed } from './4-search/compact';
import { groundworkFor } from './4-search/groundwork';
import { mended } from './4-search/mend';
import { realigned, untwistedFit } from './5-structure/refits';
import { summedDates } from './6-average/average';
import { drawChain } from './9-doubt/chain';
import { recut, regroup } from './9-doubt/redraw-stages';
import { reordering } from './9-doubt/reorder';
import { fitDates } from './date-model/quick-fit/date-fit';
import { sortedFit } from './date-model/sorting';

export const TASKS: Record<string, (...args: never[]) => unknown> = {
  annealed,
  caOrder,
  correspondenceAxes,
  drawChain,
  firstInertia,
  firstInertiaShare,
  fitDates,
  groundworkFor,
  improveBlocks,
  mended,
  realigned,
  recurringCompany,
  recut,
  regroup,
  reordering,
  sortedFit,
  summedDates,
  untwistedFit,
};
