// One block of cells, from its rival readings to its table.
import { joined, message } from '../../core/language/message';
import type { Words } from '../../core/language/words';
import {
  ANY_LAYOUT,
  type ImportOptions,
  type ImportPreview,
  type ImportedTable,
  type Remarks,
  type Remedy,
  type SheetLayout,
} from '../../core/model/files/imported';
import { Problem } from '../../core/problem';
import type { Block } from './2-blocks/block';
import { remarksOn } from './3-readings/finding';
import type { Proposal } from './3-readings/laid-out';
import { layOut, weigh, withProposal } from './3-readings/weigh';
import type { Extract } from './4-table/extract';
import { withoutSkipped } from './4-table/skipped';
import { describeChange, describeReading, outcomeOf } from './outcome';
import { checkOptions, checkedTable } from './refusals';
import { allRemarks, noRemarks } from './remarks';

/** How a block was read. With a `problem` there is no table, but there may be a layout to correct. */
export interface Reading extends Remarks, Pick<ImportPreview, 'layout' | 'pins' | 'layouts' | 'problem'> {
  block: Block;
  table: ImportedTable | null;
  readList?: Extract['readList'];
}

/** The rival as a remedy, if it gives a table at all. */
function offerOf(block: Block, options: ImportOptions, read: SheetLayout, rival: Proposal, words: Words): Remedy[] {
  try {
    // A list's fields have no part in its outcome, and take long to find.
    const asked = { ...withProposal(options, rival), ...(rival.options.long && { ignore: block.columns }) };
    const { layout } = layOut(block, asked);
    const { table } = checkedTable(block, layout, asked, noRemarks(), words);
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
    const layout = withoutSkipped(sheet, laidOut.layout, chosen, laidOut);
    Object.assign(reading, allRemarks(laidOut, remarksOn(block, layout, laidOut.findings)), { layout });
    const { long, transpose, split } = chosen;
    reading.pins = {
      long: long || undefined,
      transpose: transpose || undefined,
      split,
      fillDown: layout.fillDown || undefined,
    };
    for (const { kind, options: asked } of proposals) reading.layouts[kind] ??= { ...ANY_LAYOUT, ...asked };
    const { table, readList } = checkedTable(block, layout, chosen, reading, words);
    Object.assign(reading, { table, readList });

    const remedies = rivals.flatMap((rival) => offerOf(block, options, layout, rival, words));
    const read = describeReading(sheet, layout);
    if (remedies.length > 0) {
      const { kind } = rivals[0];
      const other =
        kind === layout.kind
          ? message('import-other-readings')
          : message('import-other-layout', { layout: message(`import-layout-${kind}`) });
      const question = joined([read, other]);
      reading.doubts.unshift({
        message: question,
        remedies,
        outcome: outcomeOf(sheet, layout, table),
        asRead: best.options,
      });
    } else if (layout.kind !== 'table' && !options.long && !options.transpose) reading.notes.unshift(read);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    reading.problem = error.reason;
  }
  return reading;
}
