// The encodings that a text shows by itself, and that need no library.
import type { Remarks } from '../../../core/model/imported';

export interface Decoded extends Remarks {
  text: string;
  encoding: string;
}

/** UTF-16 or UTF-32, by the byte-order mark or by where the zeros stand. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString('hex');
  if (head === 'fffe0000' || head === '0000feff') return 'utf-32';
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  const zeros = [0, 0];
  const probe = bytes.subarray(0, 4096);
  probe.forEach((byte, at) => (zeros[at % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > probe.length / 10 && zeros[0] < zeros[1] / 5) return 'utf-16le';
  if (zeros[0] > probe.length / 10 && zeros[1] < zeros[0] / 5) return 'utf-16be';
  return undefined;
}

/** For a file whose letters do not matter: what is neither UTF-16 nor UTF-8 comes out as broken characters. */
export function decodeLoosely(bytes: Buffer): string {
  const marked = markedEncoding(bytes);
  return new TextDecoder(marked?.startsWith('utf-16') ? marked : 'utf-8').decode(bytes);
}
