import { ClipboardItem, clipboard } from 'electron';

/** The clipboard before Electron 44, which the fallback still has. */
interface OlderClipboard {
  writeBuffer(format: string, bytes: Buffer): void;
}

const SYSTEM_PNG: Partial<Record<NodeJS.Platform, string>> = { win32: 'PNG', darwin: 'public.png' };

/**
 * Puts the very bytes of a PNG on the clipboard, under the system's own name for them. Given as an image,
 * it would be encoded anew without its resolution, and be pasted several times too large.
 */
export async function copyPng(png: Uint8Array): Promise<void> {
  const format = SYSTEM_PNG[process.platform] ?? 'image/png';
  if (typeof ClipboardItem === 'undefined')
    return (clipboard as unknown as OlderClipboard).writeBuffer(format, Buffer.from(png));
  const picture = new Blob([new Uint8Array(png)], { type: 'image/png' });
  await clipboard.write([
    new ClipboardItem({
      // Many Windows programs paste only bitmaps. The PNG that comes with this one gives way to the next entry.
      ...(process.platform === 'win32' && { 'image/png': picture }),
      [`electron application/osclipboard;format="${format}"`]: picture,
    }),
  ]);
}
