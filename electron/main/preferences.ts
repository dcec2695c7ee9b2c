import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import * as z from 'zod';
import { isMarine } from '../../core/dates/curves';
import { languageFor } from '../../core/language/catalogue';
import { wordsIn, type Usage, type Words } from '../../core/language/words';
import { curveSchema, type Curve } from '../../core/model/knowledge/dating';
import type { DecimalSign } from '../../core/model/records/cell-text';
import { signOfLocale } from '../../core/model/records/decimal-sign';
import { writeWhole } from '../../projects/files/replace';

const schema = z.object({
  recent: z.array(z.string()).catch([]),
  folders: z.record(z.string(), z.string()).catch({}),
  window: z
    .object({ x: z.number(), y: z.number(), width: z.number(), height: z.number(), maximized: z.boolean() })
    .nullable()
    .catch(null),
  theme: z.enum(['system', 'light', 'dark']).catch('system'),
  /** Of the window; `null` follows the system. */
  language: z.string().nullable().catch(null),
});

export type Preferences = z.infer<typeof schema>;

/** `null` if the file is missing or damaged. */
function read<T>(name: string, contents: z.ZodType<T>): T | null {
  try {
    return contents.parse(JSON.parse(readFileSync(join(app.getPath('userData'), name), 'utf8')));
  } catch {
    return null;
  }
}

function write(name: string, contents: unknown): void {
  try {
    mkdirSync(app.getPath('userData'), { recursive: true });
    writeWhole(join(app.getPath('userData'), name), JSON.stringify(contents));
  } catch {
    // A forgotten window size or folder is not worth interrupting the user's work.
  }
}

export function preferences(): Preferences {
  return read('preferences.json', schema) ?? schema.parse({});
}

export function remember(changes: Partial<Preferences>): void {
  write('preferences.json', { ...preferences(), ...changes });
}

/** A copy is kept, since the file that was chosen may be tidied away. */
export function rememberCurve(curve: Curve): void {
  write(isMarine(curve) ? 'marine-curve.json' : 'curve.json', curve);
}

export function rememberedCurves(): Record<'curve' | 'marineCurve', Curve | null> {
  return { curve: read('curve.json', curveSchema), marineCurve: read('marine-curve.json', curveSchema) };
}

/** By the regional format, which need not be that of the system's language. */
export function systemDecimal(): DecimalSign {
  return signOfLocale(app.getSystemLocale());
}

export function windowLanguage(): string {
  return languageFor(preferences().language ?? '', ...app.getPreferredSystemLanguages());
}

/** For the native menus and dialogs, and for the names that a new project starts with. */
export function windowWords(usage?: Usage): Words {
  return wordsIn(windowLanguage(), usage);
}
