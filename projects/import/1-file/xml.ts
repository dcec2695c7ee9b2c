import { Parser } from 'htmlparser2';

export type Attributes = Record<string, string | undefined>;

export type Listener = (tag: string, attributes: Attributes) => void;

/** A worksheet may be larger than one string can be. */
const CHUNK = 1 << 20;

/** Goes through the tags, a closing one as `/row`. They lose their prefix, which each program chooses freely. */
export function walkXml(xml: Buffer | undefined, listener: Listener): void {
  if (!xml) return;
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const onopentag: Listener = (tag, attributes) => listener(local(tag), attributes);
  const parser = new Parser({ onopentag, onclosetag: (tag) => listener(`/${local(tag)}`, {}) }, { xmlMode: true });
  const decoder = new TextDecoder();
  for (let at = 0; at < xml.length; at += CHUNK)
    parser.write(decoder.decode(xml.subarray(at, at + CHUNK), { stream: true }));
  parser.end();
}
