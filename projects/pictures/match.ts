// Which attribute a file is named after.
import type { Labelled } from '../../core/edits/records/pictures';
import { getOrAdd } from '../../core/math/maps';

const EXTENSION = /\.(png|jpe?g|jfif|svg|tiff?|pdf|eps|ai|hei[cf]|avif|webp|gif|bmp|psd)$/i;
/** Spaces, the signs that a file name cannot hold, and those that are written in their place. */
const GAPS = /[\s\\/:*?"<>|_\p{Pd}]+/gu;

export function hasPictureName(name: string): boolean {
  return EXTENSION.test(name);
}

/** A gap between digits stays, since "Drag. 18/31" is not "Drag. 1831". */
function loosely(name: string): string {
  return name
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toUpperCase()
    .replace(GAPS, ' ')
    .replace(/(?<!\d) | (?!\d)/g, '');
}

/** As file names often have it: "Guertel" for "Gürtel". */
function withoutUmlauts(label: string): string {
  return label.normalize('NFD').replace(/([aou])\u0308/gi, '$1e');
}

export interface Match {
  /** More than one is a doubt. */
  named: Labelled[];
  isExact: boolean;
}

export function matcher(holders: Labelled[]): (fileName: string) => Match {
  const [exact, loose] = [new Map<string, Labelled[]>(), new Map<string, Labelled[]>()];
  for (const holder of holders) {
    getOrAdd(exact, holder.label.normalize(), () => []).push(holder);
    for (const key of new Set([holder.label, withoutUmlauts(holder.label)].map(loosely)))
      getOrAdd(loose, key, () => []).push(holder);
  }
  loose.delete('');
  return (fileName) => {
    const stem = fileName.replace(EXTENSION, '').normalize();
    return { named: exact.get(stem) ?? loose.get(loosely(stem)) ?? [], isExact: exact.has(stem) };
  };
}
