// What a file would change in a project, and which of that the user takes.
import type { Message, Phrase } from '../../language/message';
import type { Axis } from '../../model/records/table';
import type { Command } from '../edit';

/** Adding removes and overwrites nothing. */
export type Mode = 'update' | 'add';

export type Kind =
  | `${'renamed' | 'removed' | 'new'}-${Axis}`
  | `${'changed' | 'added' | 'removed' | 'doubtful'}-lines`
  | 'renamed-values'
  | 'new-fields'
  | 'new-columns'
  | 'cells'
  | 'summed-cells'
  | 'fields'
  | 'notes'
  | 'differing'
  | 'list';

/** Tells a change from the others of its kind, whichever renamings are accepted. */
export type Key = string | number;

export interface Change {
  key: Key;
  /** There may be 200,000, of which few are shown. */
  describe: () => Phrase;
  aside?: Phrase;
}

export interface ChangeGroup {
  kind: Kind;
  heading: Message;
  about?: Message;
  changes: Change[];
}

export type Accepts = (kind: Kind, key: Key) => boolean;

export interface Differences {
  groups: ChangeGroup[];
  notes: Phrase[];
  /** On the records. */
  commands: (accepts: Accepts) => Command[];
}

/** What else differs depends on the renamings that are accepted. */
export type Comparison = (acceptsRenaming: Accepts) => Differences;

export function isRenaming(kind: Kind): boolean {
  return kind.startsWith('renamed');
}

/** Such a group only says what is not done. */
export function isOnlyNamed(kind: Kind): boolean {
  return kind === 'summed-cells' || kind === 'differing';
}

/** For each group that the user has touched: the answer for all its changes, and those that have the other. */
export type Verdicts = Partial<Record<Kind, { all: boolean; except: ReadonlySet<Key> }>>;

function isAcceptedAtFirst(kind: Kind): boolean {
  return kind !== 'doubtful-lines' && !isOnlyNamed(kind);
}

export function accepting(verdicts: Verdicts): Accepts {
  return (kind, key) => {
    const verdict = verdicts[kind];
    return verdict ? verdict.all !== verdict.except.has(key) : isAcceptedAtFirst(kind);
  };
}

/** Without a key, it is about the whole group. */
export function withVerdict(verdicts: Verdicts, kind: Kind, isAccepted: boolean, key?: Key): Verdicts {
  if (key === undefined) return { ...verdicts, [kind]: { all: isAccepted, except: new Set() } };
  const [all, except] = [verdicts[kind]?.all ?? isAcceptedAtFirst(kind), new Set(verdicts[kind]?.except)];
  if (isAccepted === all) except.delete(key);
  else except.add(key);
  return { ...verdicts, [kind]: { all, except } };
}
