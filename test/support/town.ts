// A town from AD 900 to 1600: layers of very different sizes, with residual sherds, a handbook that is a little wrong, and old coins.
import { Random } from '../../core/math/random';

export function plantTown({ seed = 1, objects = 90, attributes = 24, dated = 0.7, residual = 0.5 } = {}) {
  const random = new Random(seed);
  const wares = Array.from({ length: attributes }, (_, at) => ({
    peak: 850 + (800 * (at + random.next())) / attributes,
    width: 50 * Math.exp(0.35 * random.normal()),
    height: Math.exp(0.7 * random.normal()),
  }));
  const drawWare = (year) => {
    const shares = wares.map(({ peak, width, height }) => height * Math.exp(-0.5 * ((year - peak) / width) ** 2));
    let ticket = random.next() * shares.reduce((a, b) => a + b);
    return Math.max(
      0,
      shares.findIndex((share) => (ticket -= share) <= 0),
    );
  };
  const years = Array.from({ length: objects }, () => Math.round(900 + 700 * random.next()));
  const [cells, olderShares] = [[], []];
  years.forEach((year, row) => {
    const share = random.chance(residual) ? 0.6 * random.next() ** 2 : 0;
    const [counts, pots] = [new Map(), 2 + Math.round(14 * Math.exp(random.normal()))];
    let [older, all] = [0, 0];
    for (let pot = 0; pot < pots; pot++) {
      const isOlder = random.chance(share);
      const column = drawWare(isOlder ? 880 + (year - 880) * random.next() : year);
      const sherds = 1 + Math.floor(-1.5 * Math.log(1 - random.next()));
      counts.set(column, (counts.get(column) ?? 0) + sherds);
      [older, all] = [older + (isOlder ? sherds : 0), all + sherds];
    }
    cells.push(...Array.from(counts, ([column, count]) => [row, column, count]));
    olderShares.push(older / all);
  });
  const ranges = wares.map(({ peak, width }) =>
    random.chance(dated) ? [-2, 2].map((side) => Math.round(peak + side * width + 25 * random.normal())) : null,
  );
  const coinAge = () => (random.chance(0.25) ? 300 * random.next() : -20 * Math.log(1 - random.next()));
  const coins = years.map((year) => (random.chance(0.25) ? Math.round(year - coinAge()) : null));
  const pairs = Array.from({ length: objects }, () => [random.below(objects), random.below(objects)]);
  const relations = pairs.filter(([a, b]) => years[a] < years[b] && years[b] - years[a] < 250);
  return { objects, attributes, cells, years, olderShares, ranges, coins, relations };
}
