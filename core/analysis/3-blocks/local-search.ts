import { Random } from '../../math/random';
import type { Matrix, Side } from '../../sparse/matrix';
import { classesOf, partitionOf, type Blocks, type Bounds, type Partition } from '../../sparse/partition';
import { blockCost, classCountCost, logFactorial } from './fitness';
import { ClassScores, ClassTally, profilesOf, type Profiles } from './profiles';

export interface BlockBounds {
  readonly rows: Bounds;
  readonly columns: Bounds;
}

const TOLERANCE = 1e-7;
/** A line weighs on the densities of a class this small, so the cheap score flatters staying. */
const SMALL_CLASS = 12;
/** In any other class, a move gets an exact look unless its cheap score is this much worse than that of staying. */
const CLOSE_CALL = 0.5;
const SPLIT_ROUNDS = 3;

/** Improves the ICL by changing one side's partition while the other side's stays fixed. */
class SideSearch {
  private readonly profiles: Profiles;
  private readonly labels: Int32Array;
  private readonly classes: ClassTally[];
  private readonly nothing: ClassTally;
  /** Of the class whose split is being weighed. */
  private readonly halves: ClassTally[];
  private readonly halfScores: ClassScores;
  private readonly fewest: number;
  private readonly most: number;
  private count: number;
  changes = 0;

  constructor(side: Side, partition: Partition, groups: Partition, bounds: Bounds) {
    this.fewest = bounds.min;
    this.most = bounds.max;
    this.profiles = profilesOf(side, groups);
    this.labels = partition.classOf.slice();
    this.count = partition.count;
    this.nothing = new ClassTally(this.profiles);
    this.halves = [new ClassTally(this.profiles), new ClassTally(this.profiles)];
    this.halfScores = new ClassScores(this.profiles, this.halves);
    this.classes = Array.from({ length: partition.count }, () => new ClassTally(this.profiles));
    for (let line = 0; line < side.size; line++) this.classes[this.labels[line]].add(line, 1);
  }

  partition(): Partition {
    return partitionOf(this.labels);
  }

  /** The ICL cost of one class, or of two as if they were joined. */
  private cost(tally: ClassTally, other = this.nothing): number {
    let cost = -logFactorial(tally.size + other.size);
    for (let g = 0; g < tally.ones.length; g++) {
      cost += blockCost(tally.ones[g] + other.ones[g], tally.cells(g) + other.cells(g));
    }
    return cost;
  }

  private countChange(by: 1 | -1): number {
    return classCountCost(this.labels.length, this.count + by) - classCountCost(this.labels.length, this.count);
  }

  /** The other class that deserves an exact look, or −1. */
  private likeliestMove(from: number, scores: Float64Array): number {
    const { classes } = this;
    let to = -1;
    let best = scores[from] - (classes[from].size < SMALL_CLASS ? Infinity : CLOSE_CALL);
    for (let c = 0; c < scores.length; c++) {
      if (scores[c] <= best || c === from || classes[c].size === 0) continue;
      best = scores[c];
      to = c;
    }
    return to;
  }

  moveLines(): void {
    const { classes, labels } = this;
    const classScores = new ClassScores(this.profiles, classes);
    classScores.estimate();
    const costs = classes.map((tally) => this.cost(tally));
    for (let line = 0; line < labels.length; line++) {
      const from = labels[line];
      const empties = classes[from].size === 1;
      if (empties && this.count <= this.fewest) continue;
      const to = this.likeliestMove(from, classScores.of(line));
      if (to < 0) continue;
      this.move(line, to);
      const fromCost = this.cost(classes[from]);
      const toCost = this.cost(classes[to]);
      if (fromCost + toCost - costs[from] - costs[to] + (empties ? this.countChange(-1) : 0) < -TOLERANCE) {
        costs[from] = fromCost;
        costs[to] = toCost;
        if (empties) this.count--;
        this.changes++;
      } else this.move(line, from);
    }
  }

  private move(line: number, to: number): void {
    this.classes[this.labels[line]].add(line, -1);
    this.classes[to].add(line, 1);
    this.labels[line] = to;
  }

  /** Joins pairs that gain, best first, and as many others as the upper bound demands. */
  joinClasses(): void {
    const { classes } = this;
    const costs = classes.map((tally) => this.cost(tally));
    const pairs: { a: number; b: number; change: number }[] = [];
    for (let a = 0; a < classes.length; a++) {
      for (let b = a + 1; b < classes.length; b++) {
        if (classes[a].size === 0 || classes[b].size === 0) continue;
        const change = this.cost(classes[a], classes[b]) - costs[a] - costs[b] + this.countChange(-1);
        if (change < -TOLERANCE || this.count > this.most) pairs.push({ a, b, change });
      }
    }
    const touched = new Set<number>();
    for (const { a, b, change } of pairs.sort((x, y) => x.change - y.change)) {
      if (this.count <= (change < -TOLERANCE ? this.fewest : this.most)) break;
      if (touched.has(a) || touched.has(b)) continue;
      touched.add(a).add(b);
      this.labels.forEach((label, line) => {
        if (label === b) this.move(line, a);
      });
      this.count--;
      this.changes++;
    }
  }

  splitClasses(random: Random): void {
    const { halves } = this;
    classesOf({ classOf: this.labels, count: this.classes.length }).forEach((members, label) => {
      if (members.length < 2 || this.count >= this.most) return;
      const leaving = this.proposeSplit(members, this.classes[label], random);
      if (halves[0].size === 0 || halves[1].size === 0) return;
      const change = this.cost(halves[0]) + this.cost(halves[1]) - this.cost(this.classes[label]) + this.countChange(1);
      if (change >= -TOLERANCE) return;
      const added = this.classes.push(new ClassTally(this.profiles)) - 1;
      for (const line of leaving) this.move(line, added);
      this.count++;
      this.changes++;
    });
  }

  /** Parts the members into `halves` by how much they have of one random group, then lets them change sides. Gives the second half. */
  private proposeSplit(members: number[], whole: ClassTally, random: Random): number[] {
    const { halves } = this;
    const { start, group, ones } = this.profiles;
    const chosen = random.weighted(whole.ones);
    for (const half of halves) half.clear();
    const sides = members.map((line): number => {
      let side = 0;
      for (let e = start[line]; e < start[line + 1]; e++) {
        if (group[e] === chosen && ones[e] * whole.size > whole.ones[chosen]) side = 1;
      }
      halves[side].add(line, 1);
      return side;
    });
    for (let round = 0, moved = true; round < SPLIT_ROUNDS && moved; round++) {
      moved = false;
      this.halfScores.estimate();
      for (let member = 0; member < members.length; member++) {
        const line = members[member];
        const scores = this.halfScores.of(line);
        const side = scores[1] > scores[0] ? 1 : 0;
        if (side === sides[member]) continue;
        halves[sides[member]].add(line, -1);
        halves[side].add(line, 1);
        sides[member] = side;
        moved = true;
      }
    }
    return members.filter((_, member) => sides[member] === 1);
  }
}

export interface Improvement {
  bounds: BlockBounds;
  rounds: number;
  /** Opening rounds of moves only: the classes of a rough start would all be joined before they take shape. */
  settling?: number;
}

/** Greedy moves, joins and splits on rows and columns in turn, until none improves the ICL. */
export function improveBlocks(matrix: Matrix, start: Blocks, plan: Improvement, seed: number): Blocks {
  const random = new Random(seed);
  const { bounds, rounds, settling = 0 } = plan;
  const current = { ...start };
  const sides = ['rows', 'columns'] as const;
  for (let round = -settling; ; round++) {
    let changes = 0;
    for (const side of sides) {
      const search = new SideSearch(
        matrix[side],
        current[side],
        current[side === 'rows' ? 'columns' : 'rows'],
        bounds[side],
      );
      search.moveLines();
      if (round >= 0) {
        search.joinClasses();
        search.splitClasses(random);
      }
      current[side] = search.partition();
      changes += search.changes;
    }
    const allowed = sides.every((side) => current[side].count <= bounds[side].max);
    if (allowed && round >= 0 && (changes === 0 || round + 1 >= rounds)) return current;
  }
}
