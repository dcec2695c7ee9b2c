// Workbooks with the formatting that the workbook library cannot write.
import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import * as XLSX from 'xlsx';
import { files } from './importing';

function withParts(name, rows, rewrite) {
  const parts = unzipSync(readFileSync(files.workbook(name, { Finds: rows })));
  for (const [part, change] of Object.entries(rewrite)) parts[part] = strToU8(change(strFromU8(parts[part])));
  return files.write(name, zipSync(parts));
}

const XLSX_STYLES = `<styleSheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main">
<fonts count="2"><font><sz val="11"/></font><font><strike/><sz val="11"/></font></fonts>
<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>
<fill><patternFill patternType="solid"><fgColor theme="4"/></patternFill></fill>
<fill><patternFill patternType="solid"><fgColor rgb="FFFFFFFF"/></patternFill></fill></fills>
<cellXfs count="4"><xf numFmtId="0" fontId="0" fillId="0"/><xf numFmtId="0" fontId="0" fillId="2"/>
<xf numFmtId="0" fontId="1" fillId="0"/><xf numFmtId="0" fontId="0" fillId="3"/></cellXfs></styleSheet>`;

const ODS_STYLES = `<office:automatic-styles>
<style:style style:name="filled" style:family="table-cell"><style:table-cell-properties fo:background-color="#4472c4"/></style:style>
<style:style style:name="white" style:family="table-cell"><style:table-cell-properties fo:background-color="#ffffff"/></style:style>
<style:style style:name="struck" style:family="table-cell"><style:text-properties style:text-line-through-style="solid"/></style:style>`;

/** A formula that was calculated, and gave empty text. */
export const EMPTY_RESULT = '=T(0)';

const STYLES = ['plain', 'filled', 'struck', 'white'];

function xlsx(rows, styleAt, { hiddenRows = [], hiddenColumns = [] }) {
  const cell = (value, r, c) => {
    const start = `<c r="${XLSX.utils.encode_cell({ r, c })}" s="${STYLES.indexOf(styleAt(r, c))}"`;
    if (value === '' || typeof value === 'number') return `${start}>${value === '' ? '' : `<v>${value}</v>`}</c>`;
    if (value === EMPTY_RESULT) return `${start} t="str"><f>${value.slice(1)}</f><v></v></c>`;
    return value.startsWith('=') ? `${start}><f>${value.slice(1)}</f></c>` : `${start} t="str"><v>${value}</v></c>`;
  };
  const columns = hiddenColumns.map((c) => `<col min="${c + 1}" max="${c + 1}" hidden="1"/>`).join('');
  const lines = rows.map(
    (cells, r) =>
      `<row r="${r + 1}" hidden="${Number(hiddenRows.includes(r))}">${cells.map((value, c) => cell(value, r, c)).join('')}</row>`,
  );
  return withParts('formatted.xlsx', rows, {
    'xl/styles.xml': () => XLSX_STYLES,
    'xl/worksheets/sheet1.xml': (xml) =>
      xml.replace(
        /<sheetData>.*<\/sheetData>/s,
        `${columns && `<cols>${columns}</cols>`}<sheetData>${lines.join('')}</sheetData>`,
      ),
  });
}

function ods(rows, styleAt, { hiddenRows = [], hiddenColumns = [] }) {
  const cell = (value, r, c) => {
    const start = `<table:table-cell table:style-name="${styleAt(r, c)}"`;
    if (typeof value === 'number')
      return `${start} office:value-type="float" office:value="${value}"><text:p>${value}</text:p></table:table-cell>`;
    if (value === EMPTY_RESULT) return `${start} table:formula="of:${value}"><text:p/></table:table-cell>`;
    if (value === '' || value.startsWith('=')) return `${start}${value && ` table:formula="of:${value}"`}/>`;
    return `${start} office:value-type="string"><text:p>${value}</text:p></table:table-cell>`;
  };
  const visibility = (hidden) => `table:visibility="${hidden ? 'filter' : 'visible'}"`;
  const columns = rows[0].map((_, c) => `<table:table-column ${visibility(hiddenColumns.includes(c))}/>`);
  const lines = rows.map(
    (cells, r) =>
      `<table:table-row ${visibility(hiddenRows.includes(r))}>${cells.map((value, c) => cell(value, r, c)).join('')}</table:table-row>`,
  );
  return withParts('formatted.ods', rows, {
    'content.xml': (xml) =>
      xml
        .replace('<office:automatic-styles>', ODS_STYLES)
        .replace(/(<table:table [^>]*>).*(<\/table:table>)/s, `$1${[...columns, ...lines].join('')}$2`),
  });
}

/** `looks` lists the addresses of `filled`, `struck` and `white` cells, and hidden lines. Text that starts with = is a formula. */
export function formatted(format, rows, looks = {}) {
  const styleAt = (r, c) => STYLES.find((style) => looks[style]?.includes(XLSX.utils.encode_cell({ r, c }))) ?? 'plain';
  return { xlsx, ods }[format](rows, styleAt, looks);
}
