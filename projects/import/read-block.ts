// One block of cells, from its rival readings to its table.
import { joined, message, quoted, type Message, type Phrase } from '../../core/language/message';
import type { Words } from '../../core/language/words';
import { describeContents, importedContents } from '../../core/model/contents';
import {
  ANY_LAYOUT,
  type ImportDoubt,
  type ImportOptions,
  type ImportPreview,
  type ImportedTable,
  type LayoutKind,
  type Remarks,
} from '../../core/model/files/imported';
import { Problem } from '../../core/problem';
import type { Block } from './2-blocks/block';
import type { Proposal } from './3-readings/laid-out';
import { layOut, weigh, withProposal } from './3-readings/weigh';
import type { Extract } from './4-table/extract';
import { withoutSkipped } from './4-table/skipped';
import { checkOptions, checkedTable } from './refusals';
import { noRemarks } from './remarks';

/** How a block was read. With a `problem` there is no table, but there may be a layout to correct. */
export interface Reading extends Remarks, Pick<ImportPreview, 'layout' | 'pins' | 'layouts' | 'problem'> {
  block: Block;
  table: ImportedTable | null;
  readList?: Extract['readList'];
}

/** Enough of a label to know it by. */
const SHOWN_LETTERS = 30;

/** `“G1”, “G2”…`. */
function firstLabels(lines: { label: string }[]): Phrase {
  const first = lines.slice(0, 2).map(({ label }) => quoted(label.slice(0, SHOWN_LETTERS)));
  return joined([joined(first, ', '), lines.length > first.length ? '…' : ''], '');
}

export function describeTable(table: ImportedTable): Message {
  return message('import-outcome', {
    objects: table.objects.length,
    firstObjects: firstLabels(table.objects),
    attributes: table.attributes.length,
    firstAttributes: firstLabels(table.attributes),
    contents: describeContents(importedContents(table)),
  });
}

function describeLayout(kind: LayoutKind): Message {
  return message(`import-layout-${kind}`);
}

/** The table that the options give, if any. */
function tableWith(block: Block, options: ImportOptions, words: Words): ImportedTable | undefined {
  try {
    return checkedTable(block, layOut(block, options).layout, options, noRemarks(), words).table;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** Both readings in plain words with their counts, if the rival gives a table at all. */
function rivalry(
  block: Block,
  options: ImportOptions,
  kind: LayoutKind,
  table: ImportedTable,
  rival: Proposal,
  words: Words,
): ImportDoubt[] {
  const other = tableWith(block, withProposal(options, rival), words);
  if (!other) return [];
  return [
    {
      message: message('import-rival-layout', { layout: describeLayout(kind), rival: describeLayout(rival.kind) }),
      outcome: describeTable(table),
      remedies: [
        {
          label: message(`import-use-layout-${rival.kind}`),
          changes: rival.options,
          outcome: describeTable(other),
        },
      ],
    },
  ];
}

export function readBlock(block: Block, given: ImportOptions, words: Words): Reading {
  // What a format declares describes a table, so it has no say in a list that the user asks for.
  const options = { ...(given.long ? {} : block.sheet.declared?.options), ...given };
  const reading: Reading = { block, layout: null, table: null, problem: null, pins: {}, layouts: {}, ...noRemarks() };
  try {
    checkOptions(block, options);
    const { best, rival, proposals, laidOut } = weigh(block, options);
    const chosen = withProposal(options, best);
    const { long, transpose, split } = chosen;
    Object.assign(reading, { doubts: laidOut.doubts, notes: laidOut.notes });
    const layout = withoutSkipped(block.sheet, laidOut.layout, chosen, reading);
    reading.layout = layout;
    reading.pins = {
      long: long || undefined,
      transpose: transpose || undefined,
      split,
      fillDown: layout.fillDown || undefined,
    };
    reading.layouts = Object.fromEntries(
      proposals.map(({ kind, options: asked }) => [kind, { ...ANY_LAYOUT, ...asked }]),
    );
    if (best.kind === 'turned')
      reading.notes.unshift(message('import-sheet-read-as', { layout: describeLayout(best.kind) }));
    const { table, readList } = checkedTable(block, layout, chosen, reading, words);
    Object.assign(reading, { table, readList });
    if (rival) reading.doubts.unshift(...rivalry(block, options, layout.kind, table, rival, words));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    reading.problem = error.reason;
  }
  return reading;
}
