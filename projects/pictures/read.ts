import { message, type Message } from '../../core/language/message';
import { MEGABYTE, PICTURE_LIMITS, type Image } from '../../core/model/records/pictures';
import { Problem } from '../../core/problem';
import { applicable } from '../../core/wording';
import { readBitmap } from './bitmap';
import { kindOf, xmlText } from './signature';
import { readVector } from './vector';

export interface ReadPicture {
  image: Image;
  warnings: Message[];
}

async function byContent(bytes: Buffer, name: string): Promise<ReadPicture> {
  const kind = kindOf(bytes);
  if (!kind) throw new Problem(message(bytes.length === 0 ? 'picture-damaged' : 'picture-unknown'));
  if (kind !== 'svg' && kind !== 'png' && kind !== 'jpeg')
    throw new Problem(message(kind === 'PDF' || kind === 'EPS' ? 'picture-save-as-svg' : 'picture-save-as', { kind }));
  if (bytes.length > PICTURE_LIMITS.file * MEGABYTE)
    throw new Problem(message('picture-too-large', { most: PICTURE_LIMITS.file }));
  if (kind === 'svg') {
    const { image, lost } = await readVector(xmlText(bytes));
    return { image, warnings: applicable([lost && message('picture-link-lost', { name })]) };
  }
  const { image, reduced } = await readBitmap(bytes, kind);
  const { width, height } = image;
  return { image, warnings: applicable([reduced && message('picture-reduced', { name, width, height })]) };
}

/** Goes by what the file holds. Its name is only for the messages. */
export function readPicture(bytes: Uint8Array, name: string): Promise<ReadPicture> {
  return byContent(Buffer.from(bytes), name).catch((error: unknown) => {
    const cause = error instanceof Problem ? error.reason : message('picture-damaged');
    throw new Problem(message('picture-refused', { name, cause }));
  });
}
