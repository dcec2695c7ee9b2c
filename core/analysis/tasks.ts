// The functions that other threads may run. A function cannot be sent to a thread, but its name can.
import { firstInertia, firstInertiaShare, recurringCompany } from './2-shuffle-test/measures';
import { improveBlocks } from './3-blocks/local-search';
import { summedDates } from './4-order/average';
import { annealed } from './4-order/compact';
import { groundworkFor } from './4-order/groundwork';
import { caOrder } from './4-order/guides';
import { mended } from './4-order/mend';
import { realigned, untwistedFit } from './5-structure/refits';
import { drawChain } from './8-doubt/chain';
import { recut, regroup } from './8-doubt/redraw-stages';
import { reordering } from './8-doubt/reorder';
import { fitDates } from './date-model/quick-fit/date-fit';
import { sortedFit } from './date-model/sorting';
import { correspondenceAxes } from './table/correspondence';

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
