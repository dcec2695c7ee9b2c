import { join } from 'node:path';

/** Every bundle stands in a folder beside `dist/resources`. Code run from source is told where that is. */
export function resourcePath(...parts: string[]): string {
  return join(process.env.PETRIE_RESOURCES ?? join(__dirname, '..', 'resources'), ...parts);
}
