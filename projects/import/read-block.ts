// One block of cells, from its rival readings to its table.
import { joined, message } from '../../core/language/message';
import type { Words } from '../../core/language/words';
import {
  ANY_LAYOUT,
  type ImportOptions,
  type ImportPreview,
  type Remarks,
  type Remedy,
} from '../../core/model/files/imported';
import { Problem } from '../../core/problem';
import type { Block } from './2-blocks/block';
import { remarksOn } from './3-readings/finding';
import type { Proposal } from './3-readings/laid-out';
import { layOut, weigh, withProposal } from './3-readings/weigh';
import type { Job } from './4-table/draft';
import { extractTable, type Extract } from './4-table/extract';
import { withoutSkipped } from './4-table/formatting';
import { describeChange, describeReading, outcomeOf } from './outcome';
import { checkOptions } from './refusals';
import { allRemarks, noRemarks } from './remarks';

/** How a block was read. With a `problem` there is no table, but there may be a layout to correct. */
export interface Reading extends Remarks, Pick<ImportPreview, 'layout' | 'pins' | 'layouts' | 'problem'> {
  block: Block;
  table: Extract['table'] | null;
  readList?: Extract['readList'];
}

/** The rival as a remedy, if it gives a table at all. */
function offerOf(rival: Proposal, { block, layout: read, options, words }: Job): Remedy[] {
  try {
    // A list's fields have no part in its outcome, and take long to find.
    const asked = { ...withProposal(options, rival), ...(rival.options.long && { ignore: block.columns }) };
    const { layout } = layOut(block, asked);
    const { table } = extractTable({ block, layout, options: asked, remarks: noRemarks(), words });
    const label = describeChange(block.sheet, read, layout);
    return [{ label, changes: rival.options, outcome: outcomeOf(block.sheet, layout, table) }];
  } catch (error) {
    if (error instanceof Problem) return [];
    throw error;
  }
}

export function readBlock(block: Block, given: ImportOptions, words: Words): Reading {
  const { sheet } = block;
  // What a format declares describes a table, so it has no say in a list that the user asks for.
  const options = { ...(given.long ? {} : sheet.declared?.options), ...given };
  const reading: Reading = { block, layout: null, table: null, problem: null, pins: {}, layouts: {}, ...noRemarks() };
  try {
    checkOptions(block, options);
    const { best, rivals, proposals, laidOut } = weigh(block, options);
    const chosen = withProposal(options, best);
    const layout = withoutSkipped({ block, layout: laidOut.layout, options: chosen, remarks: laidOut, words });
    Object.assign(reading, allRemarks(laidOut, remarksOn(block, layout, laidOut.findings)), { layout });
    const { long, transpose, split } = chosen;
    reading.pins = {
      long: long || undefined,
      transpose: transpose || undefined,
      split,
      fillDown: layout.fillDown || undefined,
    };
    for (const { kind, options: asked } of proposals) reading.layouts[kind] ??= { ...ANY_LAYOUT, ...asked };
    const job = { block, layout, options: chosen, remarks: reading, words };
    const { table, readList } = extractTable(job);
    Object.assign(reading, { table, readList });

    const remedies = rivals.flatMap((rival) => offerOf(rival, { ...job, options }));
    const read = describeReading(sheet, layout);
    if (remedies.length > 0) {
      const { kind } = rivals[0];
      const other =
        kind === layout.kind
          ? message('import-other-readings')
          : message('import-other-layout', { layout: message(`import-layout-${kind}`) });
      const outcome = outcomeOf(sheet, layout, table);
      reading.doubts.unshift({ message: joined([read, other]), remedies, outcome, asRead: best.options });
    } else if (layout.kind !== 'table' && !options.long && !options.transpose) reading.notes.unshift(read);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    reading.problem = error.reason;
  }
  return reading;
}
