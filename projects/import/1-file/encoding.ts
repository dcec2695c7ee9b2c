import { isUtf8 } from 'node:buffer';
import { noRemarks } from '../remarks';
import { markedEncoding, type Decoded } from './unicode';

export async function decodeText(bytes: Buffer, chosen?: string): Promise<Decoded> {
  const known = chosen ?? markedEncoding(bytes);
  if (known === undefined && isUtf8(bytes))
    return { text: bytes.toString().replace(/^\ufeff/, ''), encoding: 'utf-8', ...noRemarks() };
  // The tables of the code pages are large, so UTF-8 does not wait for them to load.
  const { decodeAs, decodeUnknown } = await import('./code-pages');
  return known === undefined ? decodeUnknown(bytes) : decodeAs(bytes, known);
}
