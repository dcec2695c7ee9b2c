import { joined, message } from '../../../core/language/message';
import type { HarrisMatrix } from '../../../core/model/files/harris';
import { Problem } from '../../../core/problem';
import { decode, encodingOf } from '../1-file/encoding';
import { extensionOf, openSource, readBytes } from '../1-file/open';
import { noRemarks } from '../remarks';
import { anyTables } from './any-table';
import { isLst, readLst } from './lst';
import { readRelationTables } from './tables';

// The libraries for archives and XML are large, so each is loaded when first needed.
async function readAnyFormat(path: string): Promise<HarrisMatrix> {
  const bytes = readBytes(path);
  const extension = extensionOf(path);
  if (extension === 'hmcx') {
    const xml = (await import('../1-file/archive')).unzip(bytes, message('harris-damaged')).get('matrix.xml');
    if (!xml) throw new Problem(message('harris-damaged'));
    return (await import('./graphml')).readGraphMl(xml);
  }
  if (bytes.subarray(0, 2000).includes('<graphml')) return (await import('./graphml')).readGraphMl(bytes);
  if (extension === 'lst' || extension === 'txt') {
    const text = decode(bytes, await encodingOf(bytes, noRemarks()));
    if (extension === 'lst' || isLst(text)) return readLst(text);
  }
  return readRelationTables((await openSource(path)).sheets);
}

/** A file that yields no relation is refused. */
export async function readHarris(path: string): Promise<HarrisMatrix> {
  const matrix = await readAnyFormat(path);
  if (matrix.tables || matrix.relations.length + matrix.same.length > 0) return matrix;
  const { format, warnings } = matrix;
  if (warnings.length === 0) throw new Problem(message('harris-no-relation', { format }));
  throw new Problem(message('harris-no-relation-explained', { format, warnings: joined(warnings) }));
}

/** For a user who says what the columns mean, whatever their headings are. */
export async function readAsTables(path: string): Promise<HarrisMatrix> {
  return anyTables((await openSource(path)).sheets);
}
