import { Menu, nativeTheme, type MenuItemConstructorOptions } from 'electron';
import { ACTIONS, type Action } from '../../core/actions';
import { recentProjects } from './known-projects';
import { menuLabel } from './menu-label';
import { remember } from './preferences';

const separator: MenuItemConstructorOptions = { type: 'separator' };
const isMac = process.platform === 'darwin';

function themeItem(theme: typeof nativeTheme.themeSource, label: string): MenuItemConstructorOptions {
  return {
    id: theme,
    label,
    type: 'radio',
    checked: nativeTheme.themeSource === theme,
    click: () => {
      nativeTheme.themeSource = theme;
      remember({ theme });
    },
  };
}

export function installMenu(act: (action: Action) => void, open: (path: string) => void): void {
  const items = (...actions: Action[]): MenuItemConstructorOptions[] =>
    actions.map((action) => {
      const { label, key }: { label: string; key?: string } = ACTIONS[action];
      return { id: action, label, accelerator: key && `CmdOrCtrl+${key}`, click: () => act(action) };
    });
  const recent = recentProjects().map(({ title, path }) => ({
    label: menuLabel(title),
    click: () => open(path),
  }));
  const template: MenuItemConstructorOptions[] = [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        ...items('newTable', 'open'),
        { label: 'Open Recent', enabled: recent.length > 0, submenu: recent },
        ...items('import'),
        separator,
        ...items('save', 'saveAs', 'export', 'print'),
        separator,
        ...items('close'),
        ...(isMac ? [] : [{ role: 'quit' } as const]),
      ],
    },
    {
      label: '&Edit',
      submenu: [
        ...items('undo', 'redo'),
        separator,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
      ],
    },
    {
      label: '&View',
      submenu: [
        ...items('table', 'stages', 'evidence', 'chart'),
        separator,
        {
          label: 'Appearance',
          submenu: [themeItem('system', 'Follow the System'), themeItem('light', 'Light'), themeItem('dark', 'Dark')],
        },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        { role: 'togglefullscreen' },
        ...(process.env.PETRIE_DEV ? [{ role: 'toggleDevTools' } as const] : []),
      ],
    },
    { label: '&Analysis', submenu: items('analyze', 'settings', 'analyses') },
    ...(isMac ? [{ role: 'windowMenu' } as const] : []),
    { label: '&Help', role: 'help', submenu: items('manual', 'about') },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
