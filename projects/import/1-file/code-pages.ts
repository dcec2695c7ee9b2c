// Text that is not plain UTF-8.
import iconv from 'iconv-lite';
import { message } from '../../../core/language/message';
import { Problem } from '../../../core/problem';
import { noRemarks, raise } from '../remarks';
import { guessLegacy } from './guess-encoding';
import type { Decoded } from './unicode';

/** A web page or XML file may name its own encoding. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const name = /<(?:meta|\?xml)[^>]*(?:charset|encoding)=["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1];
  return name && iconv.encodingExists(name) && !/^utf/i.test(name) ? name.toLowerCase() : undefined;
}

export function decodeAs(bytes: Buffer, encoding: string): Decoded {
  if (!iconv.encodingExists(encoding)) throw new Problem(message('import-encoding-unknown', { encoding }));
  return { text: iconv.decode(bytes, encoding), encoding, ...noRemarks() };
}

/** Bytes that are not valid UTF-8 are in a code page, or in UTF-8 with a few of them damaged. */
export function decodeUnknown(bytes: Buffer): Decoded {
  const declared = declaredEncoding(bytes);
  if (declared) return decodeAs(bytes, declared);
  const decoded = decodeAs(bytes, 'utf-8');
  const { text } = decoded;
  const broken = text.match(/\ufffd/g)?.length ?? 0;
  const sound = text.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0;
  // In a code page, two bytes make a sound UTF-8 character only now and then.
  if (sound < 2 * broken) return guessLegacy(bytes);
  const line = text.slice(0, text.indexOf('\ufffd')).split(/\r\n?|\n/).length;
  raise(decoded, message('import-broken-character', { line: String(line) }));
  return decoded;
}
