import { Parser } from 'htmlparser2';

export type Attributes = Record<string, string | undefined>;

interface Listener {
  open(tag: string, attributes: Attributes): void;
  close?(tag: string): void;
}

/** A worksheet may be larger than one string can be. */
const CHUNK = 1 << 20;

/** Goes through the elements of a part of a workbook. Tags lose their prefix, which each program chooses freely. */
export function walkXml(xml: Buffer | undefined, listener: Listener): void {
  if (!xml) return;
  const local = (tag: string): string => tag.slice(tag.indexOf(':') + 1);
  const parser = new Parser(
    {
      onopentag: (tag, attributes) => listener.open(local(tag), attributes),
      onclosetag: (tag) => listener.close?.(local(tag)),
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder();
  for (let at = 0; at < xml.length; at += CHUNK)
    parser.write(decoder.decode(xml.subarray(at, at + CHUNK), { stream: true }));
  parser.end();
}
