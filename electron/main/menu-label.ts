import type { MenuItemConstructorOptions } from 'electron';
import type { Words } from '../../core/language/words';

/** A single & would mark the next letter as a shortcut, and vanish. */
export function menuLabel(text: string): string {
  return text.replaceAll('&', '&&');
}

type Role = 'cut' | 'copy' | 'paste' | 'selectAll' | 'quit' | 'zoomIn' | 'zoomOut' | 'resetZoom' | 'togglefullscreen';
type MacRole = 'services' | 'hide' | 'hideOthers' | 'unhide' | 'windowMenu' | 'minimize' | 'zoom' | 'front';

/** Electron carries these out itself, but names them in English only. */
export function roleItems({ t }: Words, ...roles: (Role | MacRole)[]): MenuItemConstructorOptions[] {
  return roles.map((role) => ({ role, label: t(`menu-role-${role}`) }));
}
