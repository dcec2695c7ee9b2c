import { randomUUID } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { applyEdit } from '../../core/edits/apply';
import type { Edit } from '../../core/edits/edit';
import type { Project } from '../../core/model/project';
import { messageOf } from '../../core/problem';
import { ProjectFile, createProjectFile } from './project-file';

/**
 * A project being worked on. Every edit goes to its file at once. While it has no file that works,
 * edits go to a spare one in `spareFolder`, from which it can be recovered.
 */
export class OpenProject {
  /** Why edits are not reaching the user's own file. */
  problem: string | null = null;
  private spare?: ProjectFile;

  private constructor(
    public project: Project,
    private readonly spareFolder: string,
    private file?: ProjectFile,
  ) {}

  /** Nothing is written until the first edit: an untouched example or import is not worth recovering. */
  static untitled(project: Project, spareFolder: string): OpenProject {
    return new OpenProject(project, spareFolder);
  }

  static open(path: string, spareFolder: string): OpenProject {
    const file = new ProjectFile(path);
    const opened = new OpenProject(file.project, spareFolder);
    if (dirname(path) === spareFolder) opened.spare = file;
    else opened.file = file;
    opened.problem = file.readOnlyReason;
    return opened;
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
      if (!this.file) this.problem = null;
    } catch (error) {
      this.spare?.close();
      this.spare = undefined;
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
    // Windows cannot replace a file that is open.
    if (this.file?.path === path) {
      this.file.close();
      this.problem ??= 'The project could not be saved again under its own name, so changes are not saved to it.';
    }
    createProjectFile(path, this.project);
    const saved = new ProjectFile(path);
    this.close();
    if (this.spare) rmSync(this.spare.path, { force: true });
    this.file = saved;
    this.spare = undefined;
    this.problem = null;
  }

  /** A spare file stays, to be offered again. */
  close(): void {
    this.file?.close();
    this.spare?.close();
  }
}
