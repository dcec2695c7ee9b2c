import { areSameIds, type Origin } from '../model/records/derived-lines';
import type { Id, Line } from '../model/records/table';

/** Finds the derived rows or columns that a project has met, and notes those that it has not. */
export class Registry<Plain extends Line> {
  /** They have negative ids, until the edit that brings them about gives them real ones. */
  readonly missing: (Plain & Origin)[] = [];
  private readonly byOrigin: Map<string, Plain & Origin>;

  constructor(
    private readonly known: readonly (Plain & Origin)[],
    private readonly make: (id: Id, label: string) => Plain,
    private readonly idOffset: 1 | 2,
  ) {
    this.byOrigin = new Map(known.map((line) => [`${line.by} ${line.key}`, line]));
  }

  idOf(by: readonly Id[], key: string): Id {
    const origin = `${by} ${key}`;
    let line = this.byOrigin.get(origin);
    if (!line) {
      line = { ...this.make(-2 * this.missing.length - this.idOffset, key), by: [...by], key };
      this.byOrigin.set(origin, line);
      this.missing.push(line);
    }
    return line.id;
  }

  /** In the order that the user has given them. */
  linesAmong(by: readonly Id[], ids: { has(id: Id): boolean }): (Plain & Origin)[] {
    return [...this.known, ...this.missing].filter((line) => ids.has(line.id) && areSameIds(line.by, by));
  }
}
