import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { applyEdit } from '../../core/edits/apply';
import type { Edit } from '../../core/edits/edit';
import type { Project } from '../../core/model/project';
import { Problem, messageOf } from '../../core/problem';
import { quoted } from '../../core/wording';
import { isSameFile } from '../files';
import { claim } from './claim';
import { ProjectFile, createProjectFile } from './project-file';

/**
 * A project being worked on. Every edit goes to its file at once. While it has no file that works,
 * edits go to a spare one in `spareFolder`, from which it can be recovered.
 */
export class OpenProject {
  /** Why edits are not reaching the user's own file. */
  problem: string | null = null;
  private spare?: ProjectFile;
  private release: () => void = () => undefined;
  /** The latest edits are in no file at all. */
  atRisk = false;

  private constructor(
    public project: Project,
    private readonly spareFolder: string,
    private file?: ProjectFile,
  ) {}

  /** Unless it is to be kept `atOnce`, nothing is written before the first edit: an untouched example is not worth recovering. */
  static untitled(project: Project, spareFolder: string, atOnce = false): OpenProject {
    const opened = new OpenProject(project, spareFolder);
    if (atOnce) opened.edit({ label: '', commands: [] });
    return opened;
  }

  static open(path: string, spareFolder: string): OpenProject {
    const file = new ProjectFile(path);
    const opened = new OpenProject(file.project, spareFolder);
    if (dirname(path) === spareFolder) opened.spare = file;
    else opened.adopt(file);
    return opened;
  }

  private adopt(file: ProjectFile): void {
    const release = claim(file.path);
    this.file = file;
    this.release = release ?? (() => undefined);
    this.problem =
      file.readOnlyReason ??
      (release
        ? null
        : `${quoted(basename(file.path))} is already open in another Petrie window, so it is read-only here.`);
  }

  get path(): string | null {
    return this.file?.path ?? null;
  }

  get sparePath(): string | null {
    return this.spare?.path ?? null;
  }

  /** The edit stands even if it cannot be saved; `problem` then says so. */
  edit(edit: Edit): void {
    const before = this.project;
    this.project = applyEdit(before, edit).project;
    try {
      // After one failure the file lacks an edit, so later ones must not follow it there.
      if (this.file && !this.problem) return this.file.save(before, edit);
    } catch (error) {
      this.problem = messageOf(error);
    }
    try {
      this.saveSpare(before, edit);
      this.atRisk = false;
      if (!this.file) this.problem = null;
    } catch (error) {
      this.spare?.close();
      this.spare = undefined;
      this.atRisk = true;
      this.problem ??= `Your changes are not being kept for recovery. ${messageOf(error)}`;
    }
  }

  private saveSpare(before: Project, edit: Edit): void {
    if (this.spare) return this.spare.save(before, edit);
    const path = join(this.spareFolder, `${randomUUID()}.petrie`);
    mkdirSync(this.spareFolder, { recursive: true });
    createProjectFile(path, this.project);
    this.spare = new ProjectFile(path);
  }

  saveAs(path: string): void {
    if (this.file && existsSync(path) && isSameFile(this.file.path, path)) {
      // Its own file is up to date already, unless saving to it has failed.
      if (!this.problem && this.file.isInPlace()) return;
      throw new Problem(
        `${quoted(basename(path))} may hold work that is not in this window, so it is not replaced. Choose another name.`,
      );
    }
    createProjectFile(path, this.project);
    const saved = new ProjectFile(path);
    this.close();
    if (this.spare) rmSync(this.spare.path, { force: true });
    this.spare = undefined;
    this.atRisk = false;
    this.adopt(saved);
  }

  /** A spare file stays, to be offered again. */
  close(): void {
    this.release();
    this.file?.close();
    this.spare?.close();
  }
}
