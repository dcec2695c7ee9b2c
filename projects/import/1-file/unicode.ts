// The encodings that a text shows by itself, and that need no library.
import type { Remarks } from '../../../core/model/files/imported';

export interface Decoded extends Remarks {
  text: string;
  encoding: string;
}

const PROBED_BYTES = 4096;

/** In UTF-16, each digit and comma has a zero byte, so at least this share of a table's bytes is zero. */
const ZERO_SHARE = 0.1;
/** Unlike those of binary data, they are this many times commoner on one side of each pair. */
const ONE_SIDED = 5;

/** UTF-16 or UTF-32, by the byte-order mark or by where the zeros stand. */
export function markedEncoding(bytes: Buffer): string | undefined {
  const head = bytes.subarray(0, 4).toString('hex');
  if (head === 'fffe0000' || head === '0000feff') return 'utf-32';
  if (head.startsWith('fffe')) return 'utf-16le';
  if (head.startsWith('feff')) return 'utf-16be';
  const probe = bytes.subarray(0, PROBED_BYTES);
  const zeros = [0, 0];
  for (let at = probe.indexOf(0); at >= 0; at = probe.indexOf(0, at + 1)) zeros[at % 2]++;
  const [even, odd] = zeros;
  const prevail = (some: number, others: number): boolean =>
    some > probe.length * ZERO_SHARE && some > ONE_SIDED * others;
  if (prevail(odd, even)) return 'utf-16le';
  if (prevail(even, odd)) return 'utf-16be';
  return undefined;
}

/** For a file whose letters do not matter: what is neither UTF-16 nor UTF-8 comes out as broken characters. */
export function decodeLoosely(bytes: Buffer): string {
  const marked = markedEncoding(bytes);
  return new TextDecoder(marked?.startsWith('utf-16') ? marked : 'utf-8').decode(bytes);
}
