import { statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { app } from 'electron';
import { aboutLanguage } from '../../core/language/catalogue';
import type { Keeper, Remote } from '../../projects/store/keeper';
import { spareNames } from '../../projects/store/spares';
import type { KnownProject } from '../bridge';
import { preferences, remember, windowWords } from './preferences';

const MOST_RECENT = 8;

/** The window names these by `key`, and never learns or sends the path. */
export interface Located extends KnownProject {
  path: string;
}

export function spareFolder(): string {
  return join(app.getPath('userData'), 'unsaved');
}

/** None is looked for until it is chosen, since one on an unreachable share would stall the start. */
export function recentProjects(): Located[] {
  return preferences().recent.map((path, index) => ({
    path,
    key: `recent-${index}`,
    title: parse(path).name,
    detail: parse(dirname(path)).base,
  }));
}

export function noteRecent(path: string): void {
  remember({ recent: [path, ...preferences().recent.filter((other) => other !== path)].slice(0, MOST_RECENT) });
  app.addRecentDocument(path);
}

export function forgetRecent(path: string): void {
  remember({ recent: preferences().recent.filter((other) => other !== path) });
}

export function sparePath(key: string): string | undefined {
  return spareNames(spareFolder()).includes(key) ? join(spareFolder(), key) : undefined;
}

/** The keeper is stopped afterwards. */
export async function unsavedProjects(keeper: Remote<Keeper>): Promise<KnownProject[]> {
  const newestFirst = spareNames(spareFolder())
    .map((key) => ({ key, changed: statSync(join(spareFolder(), key)).mtime }))
    .sort((a, b) => b.changed.getTime() - a.changed.getTime());
  const { t, language } = windowWords();
  const described = newestFirst.map(async ({ key, changed }) => {
    const when = changed.toLocaleString(aboutLanguage(language).locale, { dateStyle: 'medium', timeStyle: 'short' });
    try {
      const { title, objects } = await keeper.run('describe', join(spareFolder(), key));
      return { key, title, detail: t('app-unsaved-project', { objects, when }) };
    } catch {
      return { key, title: t('app-unreadable-project'), detail: when };
    }
  });
  return Promise.all(described).finally(() => keeper.stop());
}
