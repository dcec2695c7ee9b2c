// The pieces of OxCal's command language.
import { unusedLabel } from '../../core/model/records/cell-text';

/** Answers with the name in quotes. */
export type Namer = (label: string) => string;

/** Hands out names that OxCal takes: unique, on one line, without quotes or what starts a comment, and not beginning with "=". */
export function namer(unnamed: string, reserved: string[]): Namer {
  const taken = new Set(reserved);
  return (label) => {
    const plain = label
      .replaceAll('"', "'")
      .replace(/\/(?=[/*])/g, '/ ')
      .replace(/[\\\s]+/g, ' ')
      .replace(/^[= ]+/, '')
      .trim();
    const name = unusedLabel(plain || unnamed, taken);
    taken.add(name);
    return `"${name}"`;
  };
}

/** Stands for whatever was given that name before. */
export function reference(name: string): string {
  return `"=${name.slice(1)}`;
}

export function block(head: string, lines: string[]): string[] {
  return [head, '{', ...lines.map((line) => `  ${line}`), '};'];
}

export function comment(text: string): string {
  return `// ${text.replace(/\s+/g, ' ')}`;
}

/** In a sequence, several events that have no order among themselves. */
export function unordered(events: string[][]): string[] {
  return events.length === 1 ? events[0] : block('Phase()', events.flat());
}
