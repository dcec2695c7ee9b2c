/** Reads one cell of a line; words and not-recorded cells read as 0. */
export type LineReader = (line: number, crossing: number) => number;

/** Whether `line` holds, at every crossing, the sum of the other lines or the number of their finds. */
function totalsOthers(line: number, others: number[], crossings: number[], read: LineReader): boolean {
  if (others.length < 2 || crossings.length < 2) return false;
  let [isSum, isCount, informative] = [true, true, 0];
  for (const crossing of crossings) {
    let [sum, count] = [0, 0];
    for (const other of others) {
      const value = read(other, crossing);
      sum += value;
      if (value) count++;
    }
    const own = read(line, crossing);
    isSum &&= Math.abs(own - sum) <= 1e-6 * sum;
    isCount &&= own === count;
    if (!isSum && !isCount) return false;
    if (count > 1) informative++;
  }
  // A line can match by chance in a tiny table, or where no crossing has two finds to add.
  return informative >= (others.length > 2 && crossings.length > 2 ? 1 : 3);
}

/** The lines at either end that are totals by their arithmetic, whatever they are called. */
export function arithmeticTotals(lines: number[], crossings: number[], read: LineReader): number[] {
  for (const [head, tail] of [
    [0, 2],
    [0, 1],
    [1, 0],
  ]) {
    const body = lines.slice(head, lines.length - tail);
    const ends = [...lines.slice(0, head), ...lines.slice(body.length + head)];
    if (ends.length > 0 && ends.every((line) => totalsOthers(line, body, crossings, read))) return ends;
  }
  return [];
}

const [LONGEST_RUN, MOST_CELLS] = [40, 1e6];

/** The lines that are the exact sum of a run of lines just before them. */
export function subtotals(lines: number[], crossings: number[], read: LineReader): number[] {
  if (lines.length * crossings.length > MOST_CELLS) return [];
  return lines.filter((line, at) => {
    const left = crossings.map((crossing) => read(line, crossing));
    if (left.filter((value) => value > 1).length < 2 || left.filter(Boolean).length < 3) return false;
    for (let length = 1; length <= Math.min(at, LONGEST_RUN) && left.every((value) => value >= 0); length++) {
      crossings.forEach((crossing, index) => (left[index] -= read(lines[at - length], crossing)));
      if (left.every((value) => value === 0)) return length > 1;
    }
    return false;
  });
}
