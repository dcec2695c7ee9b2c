// SQLite plays back any journal that it finds beside a file, even that of another write, which a sync client may
// have put there. This reads a journal first. Its layout is at https://sqlite.org/fileformat.html#the_rollback_journal.

const SIGNATURE = Buffer.from('d9d505f920a163d7', 'hex');
const JOURNAL = { records: 8, pagesBefore: 16, sectorSize: 20, pageSize: 24, headerBytes: 28 };
/** A record is a page's number, what the page held, and a checksum. */
const NUMBER_BYTES = 4;
const ALL_THAT_FOLLOW = 0xffffffff;
/** In the first page of a database. */
const HEADER = { changes: 24, pages: 28, validFor: 92, bytes: 100 };

/** The pages that a write was about to change, as they were, by their numbers from 1. */
function pagesIn(journal: Buffer): Map<number, Buffer> {
  const [sector, pageSize] = [JOURNAL.sectorSize, JOURNAL.pageSize].map((at) => journal.readUInt32BE(at));
  const recordBytes = pageSize + 2 * NUMBER_BYTES;
  const pages = new Map<number, Buffer>();
  for (let at = 0; sector > 0 && at + JOURNAL.headerBytes <= journal.length; at = Math.ceil(at / sector) * sector) {
    // The last stretch has no count until it is synced.
    let left = journal.readUInt32BE(at + JOURNAL.records) || ALL_THAT_FOLLOW;
    for (at += sector; left > 0 && at + recordBytes <= journal.length; left--, at += recordBytes)
      pages.set(journal.readUInt32BE(at), journal.subarray(at + NUMBER_BYTES, at + NUMBER_BYTES + pageSize));
    if (left > 0) break;
  }
  return pages;
}

/** Whether the journal is that of a write to this very file, which did not come to its end. */
export function isUnfinished(database: Buffer, journal: Buffer): boolean {
  if (database.length < HEADER.bytes || journal.length < JOURNAL.headerBytes) return false;
  const isJournal = journal.subarray(0, SIGNATURE.length).equals(SIGNATURE);
  if (!isJournal || journal.readUInt32BE(JOURNAL.pageSize) < HEADER.bytes) return false;
  const pages = pagesIn(journal);
  const isAsBefore = ([number, page]: [number, Buffer]): boolean =>
    page.equals(database.subarray((number - 1) * page.length, number * page.length));
  const first = pages.get(1);
  const isOwn = first
    ? [0, 1].includes(database.readUInt32BE(HEADER.changes) - first.readUInt32BE(HEADER.changes))
    : database.readUInt32BE(HEADER.pages) === journal.readUInt32BE(JOURNAL.pagesBefore);
  return isOwn && [...pages].some(isAsBefore);
}

/** Where a database's header counts its changes. */
export const CHANGE_COUNTS = [HEADER.changes, HEADER.validFor];
