export function wideCsv({ objects, attributes, cells }) {
  const rows = Array.from({ length: objects }, () => new Uint16Array(attributes));
  for (const [row, column, value] of cells) rows[row][column] = value;
  const header = ['Grave', ...Array.from({ length: attributes }, (_, column) => `Type ${column + 1}`)];
  return `${[header.join(), ...rows.map((values, row) => `Grave ${row + 1},${values.join()}`)].join('\n')}\n`;
}

export function longCsv({ cells }) {
  return `Grave,Type,Count\n${cells.map(([row, column, value]) => `Grave ${row + 1},Type ${column + 1},${value}\n`).join('')}`;
}
