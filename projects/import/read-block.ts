// One block of cells, from its rival readings to its table.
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
import { counted, quoted } from '../../core/wording';
import type { Block } from './2-blocks/block';
import type { Proposal } from './3-readings/laid-out';
import { layOut, weigh, withProposal } from './3-readings/weigh';
import { withoutSkipped } from './4-table/skipped';
import { checkOptions, checkedTable } from './refusals';
import { noRemarks } from './remarks';

/** How a block was read. With a `problem` there is no table, but there may be a layout to correct. */
export interface Reading extends Remarks, Pick<ImportPreview, 'layout' | 'pins' | 'layouts' | 'problem'> {
  block: Block;
  table: ImportedTable | null;
}

const KIND_WORDS: Record<LayoutKind, string> = {
  table: 'a table with the objects in its rows',
  turned: 'a transposed table, with the objects in its columns',
  list: 'a find list, with one line for each find',
  listed: 'a list of the types of each object',
};

/** Enough of a label to know it by. */
const SHOWN_LETTERS = 30;

/** `3 objects (“G1”, “G2”…)`. */
function describeLines(lines: { label: string }[], noun: string): string {
  const first = lines.slice(0, 2).map(({ label }) => quoted(label.slice(0, SHOWN_LETTERS)));
  const more = lines.length > first.length ? '…' : '';
  return `${counted(lines.length, noun)} (${first.join(', ')}${more})`;
}

export function describeTable(table: ImportedTable): string {
  const size = `${describeLines(table.objects, 'object')} × ${describeLines(table.attributes, 'attribute')}`;
  return `${size}, ${describeContents(importedContents(table))}`;
}

/** The table that the options give, if any. */
function tableWith(block: Block, options: ImportOptions): ImportedTable | undefined {
  try {
    return checkedTable(block, layOut(block, options).layout, options, noRemarks());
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
): ImportDoubt[] {
  const other = tableWith(block, withProposal(options, rival));
  if (!other) return [];
  return [
    {
      message: `The sheet is read as ${KIND_WORDS[kind]}, but could be ${KIND_WORDS[rival.kind]}.`,
      outcome: describeTable(table),
      remedies: [
        {
          label: `Read it as ${KIND_WORDS[rival.kind].split(',')[0]}`,
          changes: rival.options,
          outcome: describeTable(other),
        },
      ],
    },
  ];
}

export function readBlock(block: Block, given: ImportOptions): Reading {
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
    if (best.kind === 'turned') reading.notes.unshift(`The sheet is read as ${KIND_WORDS.turned}.`);
    reading.table = checkedTable(block, layout, chosen, reading);
    if (rival) reading.doubts.unshift(...rivalry(block, options, layout.kind, reading.table, rival));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    reading.problem = error.message;
  }
  return reading;
}
