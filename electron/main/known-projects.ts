import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, parse } from 'node:path';
import { app } from 'electron';
import { counted } from '../../core/wording';
import { ProjectFile, isProjectPath } from '../../projects/store/project-file';
import type { KnownProject } from '../bridge';
import { preferences, remember } from './preferences';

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

export function unsavedProjects(): Located[] {
  const names = existsSync(spareFolder()) ? readdirSync(spareFolder()).filter(isProjectPath) : [];
  const found = names.map((key) => ({
    key,
    path: join(spareFolder(), key),
    changed: statSync(join(spareFolder(), key)).mtime,
  }));
  return found
    .sort((a, b) => b.changed.getTime() - a.changed.getTime())
    .map(({ key, path, changed }) => {
      const when = changed.toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
      try {
        const { title, objects } = new ProjectFile(path).project;
        return { key, path, title, detail: `${counted(objects.length, 'object')} · ${when}` };
      } catch {
        return { key, path, title: 'Unreadable project', detail: when };
      }
    });
}
