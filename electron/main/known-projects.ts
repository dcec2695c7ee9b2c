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

export function recentProjects(): Located[] {
  const paths = preferences().recent.filter((path) => existsSync(path));
  return paths.map((path, index) => ({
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
        const file = new ProjectFile(path);
        file.close();
        return {
          key,
          path,
          title: file.project.title,
          detail: `${counted(file.project.objects.length, 'object')} · ${when}`,
        };
      } catch {
        return { key, path, title: 'Unreadable project', detail: when };
      }
    });
}
