import { watchFile } from 'node:fs';
import { join } from 'node:path';
import { BrowserWindow, nativeTheme, screen } from 'electron';
import { resourcePath } from '../../projects/resources';
import { preferences, remember, type Preferences } from './preferences';
import { APP_URL, RENDERER_FOLDER } from './security';

/** So many pixels of the window must be on a screen, to drag it by. */
const GRIP = 100;
/** A window's frame may reach this far above the screen. */
const FRAME = 10;

/** The remembered place, unless its screen has been unplugged. */
function rememberedPlace(): Preferences['window'] {
  const place = preferences().window;
  if (!place) return null;
  const { x, y, width, height } = screen.getDisplayMatching(place).workArea;
  const isWithinWidth = place.x < x + width - GRIP && place.x + place.width > x + GRIP;
  const isWithinHeight = place.y >= y - FRAME && place.y < y + height - GRIP;
  return isWithinWidth && isWithinHeight ? place : null;
}

export function createWindow(): BrowserWindow {
  const place = rememberedPlace();
  const { workAreaSize } = screen.getPrimaryDisplay();
  const window = new BrowserWindow({
    ...(place ?? { width: Math.min(1440, workAreaSize.width), height: Math.min(900, workAreaSize.height) }),
    minWidth: 1000,
    minHeight: 600,
    title: 'Petrie',
    icon: resourcePath('icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1c1e' : '#f6f5f2',
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (place?.maximized) window.maximize();
  window.on('close', () => remember({ window: { ...window.getNormalBounds(), maximized: window.isMaximized() } }));
  if (process.env.PETRIE_DEV) watchFile(join(RENDERER_FOLDER, 'index.html'), { interval: 300 }, () => window.reload());
  void window.loadURL(APP_URL);
  return window;
}
