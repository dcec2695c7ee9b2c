// Where the finds of one attribute lie in the order, and how widely.

export interface Find {
  row: number;
  weight: number;
}

export interface Spread {
  finds: number;
  weight: number;
  centre: number;
  /** The weighted sum of the squared distances from the centre. An order is good if these are small. */
  scatter: number;
}

export function spreadOf(finds: Find[]): Spread {
  let [weight, moment, scatter] = [0, 0, 0];
  for (const find of finds) {
    weight += find.weight;
    moment += find.weight * find.row;
  }
  const centre = moment / weight;
  for (const find of finds) scatter += find.weight * (find.row - centre) ** 2;
  return { finds: finds.length, weight, centre, scatter };
}

/** The spread of the other finds, of which there must be one. */
export function without(all: Spread, find: Find): Spread {
  const weight = all.weight - find.weight;
  const centre = (all.weight * all.centre - find.weight * find.row) / weight;
  const scatter = all.scatter - find.weight * (find.row - all.centre) * (find.row - centre);
  return { finds: all.finds - 1, weight, centre, scatter: Math.max(0, scatter) };
}

/** The standard deviation in places, of two finds or more. */
export function widthOf({ finds, weight, scatter }: Spread): number {
  return Math.sqrt(((scatter / weight) * finds) / (finds - 1));
}
