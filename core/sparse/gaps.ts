import { findsIn, type Side } from './matrix';

/** Recorded absences between the first and last find of each line, with the other side at `position`. */
export function embeddedZeros(side: Side, position: ArrayLike<number>): number {
  let zeros = 0;
  for (let line = 0; line < side.size; line++) {
    let first = Infinity;
    let last = -1;
    for (let e = side.start[line]; e < side.start[line + 1]; e++) {
      first = Math.min(first, position[side.index[e]]);
      last = Math.max(last, position[side.index[e]]);
    }
    if (last < 0) continue;
    zeros += last - first + 1 - findsIn(side, line);
    for (let e = side.unknown.start[line]; e < side.unknown.start[line + 1]; e++) {
      const at = position[side.unknown.index[e]];
      if (at > first && at < last) zeros--;
    }
  }
  return zeros;
}
