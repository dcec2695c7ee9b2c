import { ENGLISH } from '../../core/language/catalogue';
import { wordsIn, type Words } from '../../core/language/words';
import { importedContents } from '../../core/model/contents';
import type { ImportPreview, Range } from '../../core/model/files/imported';
import { PLAIN_NOUNS } from '../../core/language/nouns';
import { span } from './lines';
import { listMenus } from './list-menus';
import type { Reading } from './read-block';
import { textAt, usedLines, withHeadingsIn, type Sheet, type Source } from './sheet';
import { suggestNouns } from './suggest-nouns';

export function previewOf(source: Source, reading: Reading): ImportPreview {
  const { block, table, layout, pins, layouts, problem, doubts, notes } = reading;
  const used = usedLines(block.sheet);
  return {
    sheets: source.sheets.map(({ name }) => name),
    sheet: pins.join ? null : block.sheet.name,
    encoding: source.encoding,
    height: (used.rows.at(-1) ?? -1) + 1,
    width: (used.columns.at(-1) ?? -1) + 1,
    layout,
    pins,
    layouts,
    menus: layout?.kind === 'list' && layout.long ? listMenus(block, layout, layout.long) : null,
    size: table && {
      objects: table.objects.length,
      attributes: table.attributes.length,
      contents: importedContents(table),
    },
    nouns: table && layout ? suggestNouns(block.sheet, layout, table) : PLAIN_NOUNS,
    problem,
    doubts,
    notes,
  };
}

/** The window fetches the cells that are in view, so that a sheet of any size can be scrolled through. */
export function cellsOf(
  sheet: Sheet,
  { top, left, bottom, right }: Range,
  words: Words = wordsIn(ENGLISH),
): string[][] {
  const shown = withHeadingsIn(sheet, words);
  return span(top, bottom).map((row) => span(left, right).map((column) => textAt(shown, row, column)));
}
