import type { Image } from '../../core/model/records/pictures';

/** How each kind of file begins. Those in capitals are known only to be refused by name. */
const SIGNATURES = [
  ['png', /^\x89PNG/],
  ['jpeg', /^\xff\xd8\xff/],
  ['TIFF', /^(II[*+]\0|MM\0[*+])/],
  ['PDF', /^%PDF/],
  ['EPS', /^(%!PS|\xc5\xd0\xd3\xc6)/],
  ['HEIC', /^.{4}ftyp(hei|hev|mif|msf)/s],
  ['AVIF', /^.{4}ftypavi/s],
  ['WebP', /^RIFF.{4}WEBP/s],
  ['GIF', /^GIF8[79]a/],
  ['BMP', /^BM.{4}\0{4}/s],
  ['PSD', /^8BPS/],
] as const;

type Kind = (typeof SIGNATURES)[number][0] | Image['format'];

/** Enough for the comments and entities that may come before an SVG's first element. */
export const HEAD_BYTES = 65_536;

/** In the encoding that it declares. */
export function xmlText(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 200);
  if (start.startsWith('\xff\xfe')) return new TextDecoder('utf-16le').decode(bytes);
  if (start.startsWith('\xfe\xff')) return new TextDecoder('utf-16be').decode(bytes);
  const isLatin = /^<\?xml[^>]*encoding=.(iso-8859-1|windows-1252)/i.test(start);
  return new TextDecoder(isLatin ? 'latin1' : 'utf-8').decode(bytes);
}

export function kindOf(bytes: Buffer): Kind | undefined {
  const start = bytes.toString('latin1', 0, 16);
  const [kind] = SIGNATURES.find(([, signature]) => signature.test(start)) ?? [];
  const text = xmlText(bytes.subarray(0, HEAD_BYTES)).replace(/<!--.*?(-->|$)/gs, '');
  const [, root] = /^\s*</.test(text) ? (/<(?:\w+:)?(\w+)/.exec(text) ?? []) : [];
  return kind ?? (root === 'svg' ? root : undefined);
}
