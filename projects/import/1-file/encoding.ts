import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { message } from '../../../core/language/message';
import type { Remarks } from '../../../core/model/files/imported';
import { Problem } from '../../../core/problem';
import { raise } from '../remarks';

const PROBED_BYTES = 4096;

/** UTF-16 shows by its byte-order mark, or by the zero byte that goes with each digit and comma. Else it is UTF-8. */
export function unicodeForm(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, PROBED_BYTES);
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(head)) return 'utf-32';
  if (/^(\xff\xfe|(?!\xfe\xff)(..)*?([\t-~]\0){4})/s.test(head)) return 'utf-16le';
  return /^(\xfe\xff|(..)*?(\0[\t-~]){4})/s.test(head) ? 'utf-16be' : 'utf-8';
}

/** Bytes that are not valid UTF-8 are in a code page, which markup may name, or in UTF-8 with a few of them damaged. */
export async function encodingOf(bytes: Buffer, remarks: Remarks): Promise<string> {
  const form = unicodeForm(bytes);
  if (form !== 'utf-8' || isUtf8(bytes)) return form;
  const name = /<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1];
  if (name && iconv.encodingExists(name) && !/^utf/i.test(name)) return name.toLowerCase();
  const text = bytes.toString();
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  const sound = text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  // In a code page, two bytes make a sound UTF-8 character only now and then.
  if (sound < 2 * broken) return (await import('./guess-encoding')).guessLegacy(bytes, remarks);
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  raise(remarks, message('import-broken-character', { line: String(line) }));
  return 'utf-8';
}

export function decode(bytes: Buffer, encoding: string): string {
  // The library's tables are large, so UTF-8 does not wait for them to load.
  if (encoding === 'utf-8') return new TextDecoder().decode(bytes);
  if (!iconv.encodingExists(encoding)) throw new Problem(message('import-encoding-unknown', { encoding }));
  return iconv.decode(bytes, encoding);
}
