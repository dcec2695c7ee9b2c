import type { BrowserWindow } from 'electron';
import type { Labelled } from '../../core/edits/records/pictures';
import { message } from '../../core/language/message';
import { PICTURE_EXTENSIONS, type ReadPictures } from '../../core/model/records/pictures';
import type { Id } from '../../core/model/records/table';
import type { AppEvent, PictureSource } from '../bridge';
import type { Jobs } from '../utility/jobs';
import { chooseFolder, chooseToOpen } from './dialogs';
import { Helper } from './helper';

const PICTURE_TYPE = { name: message('picture-files'), extensions: PICTURE_EXTENSIONS };

/** The drawings that were dropped or are chosen, and the process that reads them. */
export class PictureReader {
  private readonly helper: Helper<Jobs>;
  private dropped: string[] = [];
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly window: BrowserWindow,
    private readonly tell: (event: AppEvent) => void,
  ) {
    this.helper = new Helper('utility', 'import', tell);
  }

  /** Answers whether they are drawings. The window then asks for them, with the labels that it shows. */
  async takeDrop(paths: string[], attribute: Id | null): Promise<boolean> {
    if (attribute === null && !(await this.run(() => this.helper.run('arePictures', paths)))) return false;
    this.dropped = paths;
    this.tell({ type: 'pictures', attribute });
    return true;
  }

  async read(source: PictureSource, holders: Labelled[], attribute: Id | null): Promise<ReadPictures | null> {
    const paths = source === 'dropped' ? this.dropped.splice(0) : await this.choose(source);
    if (paths.length === 0) return null;
    this.tell({ type: 'working', message: message('picture-reading') });
    return this.run(() => this.helper.run('pictures', paths, holders, attribute));
  }

  private async choose(source: 'file' | 'folder'): Promise<string[]> {
    const { window } = this;
    const path = await (source === 'file'
      ? chooseToOpen(window, 'pictures', PICTURE_TYPE)
      : chooseFolder(window, 'pictures'));
    return path ? [path] : [];
  }

  /** The process is ended afterwards, since it keeps the memory that its largest picture took. */
  private run<T>(job: () => Promise<T>): Promise<T> {
    const running = this.queue.then(job).finally(() => this.helper.stop());
    this.queue = running.catch(() => undefined);
    return running;
  }
}
