import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { app, protocol, session } from 'electron';
import { resourcePath } from '../../projects/resources';

const ORIGIN = 'petrie://app';
export const APP_URL = `${ORIGIN}/index.html`;
export const RENDERER_FOLDER = join(__dirname, '..', 'renderer');

const POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.ttf': 'font/ttf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
};

/** Serves the built window and the bundled fonts, and no other file. */
async function serveAppFile({ url }: Request): Promise<Response> {
  const [, folder = '', name = ''] = /^petrie:\/\/app\/(assets\/|fonts\/)?([\w-]+(?:\.[\w-]+)+)$/.exec(url) ?? [];
  const type = TYPES[extname(name)];
  const path = folder === 'fonts/' ? resourcePath(folder, name) : join(RENDERER_FOLDER, folder, name);
  const content = type && (await readFile(path).catch(() => null));
  if (!content) return new Response(null, { status: 404 });
  return new Response(new Uint8Array(content), {
    headers: { 'content-type': type, 'content-security-policy': POLICY },
  });
}

/** Must run before the app is ready. */
export function declareSecurity(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: 'petrie', privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
  // The spell checker would download its dictionaries.
  app.on('session-created', (created) => {
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
}

export function enforceSecurity(): void {
  const { defaultSession } = session;
  protocol.handle('petrie', serveAppFile);
  // Writing to the clipboard is the one permission that the window needs, to copy text.
  const allowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(allowed(permission)));
  defaultSession.setPermissionCheckHandler((_, permission) => allowed(permission));
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !url.startsWith(`${ORIGIN}/`) && !url.startsWith('devtools:') }),
  );
}
