import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { edited } from '../../core/edits/apply';
import type { Command, Edit } from '../../core/edits/edit';
import type { SaveProblem } from '../../core/model/files/saving';
import type { Project } from '../../core/model/project';
import { Problem, messageOf } from '../../core/problem';
import { quoted } from '../../core/wording';
import { isSamePlace } from '../files/identity';
import { discard } from '../files/replace';
import { claim } from './claim';
import { Conflict, ProjectFile, ReadOnly, createProjectFile } from './project-file';

function saveProblem(error: unknown): SaveProblem {
  const message = messageOf(error);
  if (error instanceof Conflict) return { message, retry: 'never' };
  return { message, retry: error instanceof ReadOnly ? 'manual' : 'automatic' };
}

/**
 * A project being worked on. Every edit goes to its file at once. While it has no file that works,
 * edits go to a spare one in `spareFolder`, from which it can be recovered.
 */
export class OpenProject {
  problem: SaveProblem | null = null;
  /** The latest edits are in no file at all. */
  atRisk = false;
  private file?: ProjectFile;
  /** What `file` still lacks. */
  private backlog: Command[] = [];
  private spare?: ProjectFile;
  private release: (() => void) | null = null;

  private constructor(
    public project: Project,
    private readonly spareFolder: string,
  ) {}

  /** Unless it is to be kept `atOnce`, nothing is written before the first edit: an untouched example is not worth recovering. */
  static untitled(project: Project, spareFolder: string, atOnce = false): OpenProject {
    const opened = new OpenProject(project, spareFolder);
    if (atOnce) opened.saveSpare([]);
    return opened;
  }

  static open(file: ProjectFile, spareFolder: string): OpenProject {
    const opened = new OpenProject(file.project, spareFolder);
    if (dirname(file.path) === spareFolder) opened.spare = file;
    else opened.adopt(file);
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
    this.project = edited(this.project, edit);
    if (this.file) {
      this.backlog = this.backlog.concat(edit.commands);
      if (!this.problem) this.catchUp(this.file);
    }
    if (!this.file || this.problem) this.saveSpare(edit.commands);
  }

  /** Gives the file the edits that it missed, if it is free and unchanged. It does not wait for another program. */
  saveAgain(): void {
    if (!this.problem || this.problem.retry === 'never') return;
    if (this.file) this.catchUp(this.file, 0);
    else this.saveSpare([]);
  }

  saveAs(path: string): void {
    // Its own file may hold another's work by now, so it is brought up to date and never replaced.
    if (this.file && existsSync(path) && isSamePlace(this.file.path, path)) {
      this.catchUp(this.file);
      if (this.problem) throw new Problem(`${this.problem.message} It is not replaced: choose another name.`);
      return;
    }
    createProjectFile(path, this.project);
    const saved = new ProjectFile(path);
    this.close();
    this.markSaved();
    this.adopt(saved);
  }

  /** A spare file stays, to be offered again. */
  close(): void {
    this.release?.();
    this.release = null;
  }

  private adopt(file: ProjectFile): void {
    this.file = file;
    try {
      this.claim(file);
      file.requireSavable(0);
    } catch (error) {
      const problem = saveProblem(error);
      // What passes by itself is worth no alarm before there is something to save.
      if (problem.retry !== 'automatic') this.problem = problem;
    }
  }

  private claim({ path }: ProjectFile): void {
    this.release ??= claim(path);
    if (!this.release)
      throw new ReadOnly(
        `${quoted(basename(path))} is already open in another Petrie window, so it is read-only here.`,
      );
  }

  private catchUp(file: ProjectFile, patience?: number): void {
    try {
      this.claim(file);
      file.save(this.backlog, patience);
      this.markSaved();
    } catch (error) {
      this.problem = saveProblem(error);
    }
  }

  /** Only for when the user's own file holds every edit, on the disk. */
  private markSaved(): void {
    if (this.spare) discard(this.spare.path);
    this.spare = undefined;
    this.backlog = [];
    this.problem = null;
    this.atRisk = false;
  }

  private saveSpare(commands: Command[]): void {
    try {
      if (this.spare) this.spare.save(commands);
      else this.spare = this.createSpare();
      this.atRisk = false;
      if (!this.file) this.problem = null;
    } catch (error) {
      // It lacks an edit now, so the next attempt starts a new one.
      this.spare = undefined;
      this.atRisk = true;
      this.problem ??= {
        message: `Your changes are not being kept for recovery. ${messageOf(error)}`,
        retry: 'manual',
      };
    }
  }

  private createSpare(): ProjectFile {
    const path = join(this.spareFolder, `${randomUUID()}.petrie`);
    mkdirSync(this.spareFolder, { recursive: true });
    createProjectFile(path, this.project);
    return new ProjectFile(path);
  }
}
