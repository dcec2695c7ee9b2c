import { Menu, nativeTheme, type MenuItemConstructorOptions as Item } from 'electron';
import { ACTIONS, type Action } from '../../core/actions';
import { LANGUAGES, aboutLanguage } from '../../core/language/catalogue';
import type { Words } from '../../core/language/words';
import { recentProjects } from './known-projects';
import { menuLabel, roleItems } from './menu-label';
import { preferences, remember } from './preferences';

const separator: Item = { type: 'separator' };
const isMac = process.platform === 'darwin';

export interface MenuHandlers {
  act(action: Action): void;
  open(path: string): void;
  onLanguage(): void;
}

function themeItems({ t }: Words): Item[] {
  return (['system', 'light', 'dark'] as const).map((theme) => ({
    id: theme,
    label: t(`menu-theme-${theme}`),
    type: 'radio',
    checked: nativeTheme.themeSource === theme,
    click: () => {
      nativeTheme.themeSource = theme;
      remember({ theme });
    },
  }));
}

/** Each is named in itself, so that it can be found from a window that the user cannot read. */
function languageItems({ t }: Words, onLanguage: () => void): Item[] {
  const chosen = preferences().language;
  return [null, ...LANGUAGES].map((language) => ({
    id: `language-${language ?? 'system'}`,
    label: language ? aboutLanguage(language).name : t('menu-language-system'),
    type: 'radio',
    checked: language === chosen,
    click: () => {
      remember({ language });
      onLanguage();
    },
  }));
}

export function installMenu(words: Words, { act, open, onLanguage }: MenuHandlers): void {
  const { t } = words;
  const roles = roleItems.bind(null, words);
  const items = (...actions: Action[]): Item[] =>
    actions.map((action) => ({
      id: action,
      label: menuLabel(t(`menu-action-${action}`)),
      accelerator: ACTIONS[action] ? `CmdOrCtrl+${ACTIONS[action]}` : undefined,
      click: () => act(action),
    }));
  const recent = recentProjects().map(({ title, path }) => ({
    label: menuLabel(title),
    click: () => open(path),
  }));
  const onMac = (item: Item): Item[] => (isMac ? [item] : []);
  const template: Item[] = [
    ...onMac({
      role: 'appMenu',
      submenu: [...roles('services'), separator, ...roles('hide', 'hideOthers', 'unhide'), separator, ...roles('quit')],
    }),
    {
      label: t('menu-file'),
      submenu: [
        ...items('newTable', 'open'),
        { label: t('menu-recent'), enabled: recent.length > 0, submenu: recent },
        ...items('import'),
        separator,
        ...items('save', 'saveAs', 'export', 'print'),
        separator,
        ...items('close'),
        ...(isMac ? [] : roles('quit')),
      ],
    },
    {
      label: t('menu-edit'),
      submenu: [...items('undo', 'redo'), separator, ...roles('cut', 'copy', 'paste', 'selectAll')],
    },
    {
      label: t('menu-view'),
      submenu: [
        ...items('table', 'stages', 'dating', 'checks', 'chart'),
        separator,
        { label: t('menu-language'), submenu: languageItems(words, onLanguage) },
        { label: t('menu-appearance'), submenu: themeItems(words) },
        ...roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'),
        ...(process.env.PETRIE_DEV ? [{ role: 'toggleDevTools' } as const] : []),
      ],
    },
    { label: t('menu-analysis'), submenu: items('analyze', 'settings', 'analyses', 'newFinds') },
    ...onMac({ ...roles('windowMenu')[0], submenu: [...roles('minimize', 'zoom'), separator, ...roles('front')] }),
    { label: t('menu-help'), role: 'help', submenu: items('manual', 'about') },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
