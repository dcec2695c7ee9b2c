import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Command } from '../../core/edits/edit';
import { message, type Phrase } from '../../core/language/message';
import type { SaveProblem } from '../../core/model/files/saving';
import type { Project } from '../../core/model/project';
import { messageOf } from '../../core/problem';
import { realPath } from '../files/identity';
import { claim } from './claim';
import { asStored } from './load';
import { Conflict, ProjectFile, ReadOnly, changedElsewhere, createProjectFile } from './project-file';
import { discardSpare } from './spares';

export type Methods<Api> = Record<keyof Api, (...args: never[]) => unknown>;

/** An object in another process. `run` also fails if that process dies, and the next call starts a new one. */
export interface Remote<Api extends Methods<Api>> {
  run<Name extends keyof Api>(name: Name, ...args: Parameters<Api[Name]>): Promise<Awaited<ReturnType<Api[Name]>>>;
  stop(): void;
}

export interface Opened {
  project: Project;
  /** The file's path in its one spelling. */
  place: string;
}

export interface Attempt {
  problem: SaveProblem | null;
  /** What was done about a journal beside the file. */
  recovery: Phrase | null;
}

function saveProblem(error: unknown): SaveProblem {
  const reason = messageOf(error);
  if (error instanceof Conflict) return { message: reason, retry: 'never' };
  return { message: reason, retry: error instanceof ReadOnly ? 'manual' : 'automatic' };
}

/** All that touches one project file. Any of it can hang with the file's drive, so each keeper has a process of its own. */
export class Keeper {
  private file?: ProjectFile;
  private release: (() => void) | null = null;

  /** `null` if there is no such file. */
  placeOf(path: string): string | null {
    return existsSync(path) ? realPath(path) : null;
  }

  open(path: string): Opened {
    this.file = new ProjectFile(path);
    return { project: this.file.project, place: realPath(path) };
  }

  describe(path: string): { title: string; objects: number } {
    const { title, objects } = new ProjectFile(path).project;
    return { title, objects: objects.length };
  }

  /** Answers with the file's place. */
  create(path: string, project: Project, { withFolder = false } = {}): string {
    if (withFolder) mkdirSync(dirname(path), { recursive: true });
    createProjectFile(path, project);
    return this.open(path).place;
  }

  /** Takes the file for editing. What passes by itself is worth no alarm before there is something to save. */
  claim(): Attempt {
    const attempt = this.attempt((file) => {
      file.requireSavable(0);
      file.recover(0);
    });
    return attempt.problem?.retry === 'automatic' ? { ...attempt, problem: null } : attempt;
  }

  save(commands: Command[], patience?: number): Attempt {
    return this.attempt((file) => file.save(commands, patience));
  }

  /** Takes over from a keeper that died, perhaps in the middle of a save. Answers which of the versions the file holds. */
  resume(path: string, versions: Project[]): number | SaveProblem {
    try {
      const { project } = this.open(path);
      const held = versions.findIndex((version) => isDeepStrictEqual(asStored(version), project));
      if (held < 0) throw changedElsewhere(path);
      return held;
    } catch (error) {
      this.file = undefined;
      return saveProblem(error);
    }
  }

  close(): void {
    this.release?.();
    this.release = null;
  }

  /** Only for a recovery copy. */
  discard(path: string): void {
    discardSpare(path);
  }

  private attempt(work: (file: ProjectFile) => void): Attempt {
    const { file } = this;
    if (!file) throw new Error('The keeper has no file');
    let problem: SaveProblem | null = null;
    try {
      this.release ??= claim(file.path);
      if (!this.release) throw new ReadOnly(message('store-open-elsewhere', { name: basename(file.path) }));
      work(file);
    } catch (error) {
      problem = saveProblem(error);
    }
    const { recovery } = file;
    file.recovery = null;
    return { problem, recovery };
  }
}
