import { Menu, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import type { MenuEntry } from '../bridge';
import { menuLabel, roleItems } from './menu-label';
import { windowWords } from './preferences';

/** On some systems the menu closes before its click arrives. */
const LATE_CLICK_MILLISECONDS = 200;

export function showContextMenu(
  window: BrowserWindow,
  groups: MenuEntry[][],
  withClipboard: boolean,
): Promise<number | null> {
  return new Promise((resolve) => {
    const entries = groups.flat();
    const itemOf = (entry: MenuEntry): MenuItemConstructorOptions => ({
      label: menuLabel(entry.label),
      enabled: entry.enabled,
      click: () => resolve(entries.indexOf(entry)),
    });
    // As roles, so that only the user's own click can paste: the window is not allowed to read the clipboard.
    const clipboard = withClipboard ? roleItems(windowWords(), 'cut', 'copy', 'paste') : [];
    const template = [clipboard, ...groups.map((group) => group.map(itemOf))]
      .filter((items) => items.length > 0)
      .flatMap((items) => [{ type: 'separator' } as const, ...items])
      .slice(1);
    const callback = (): void => void setTimeout(() => resolve(null), LATE_CLICK_MILLISECONDS);
    Menu.buildFromTemplate(template).popup({ window, callback });
  });
}
