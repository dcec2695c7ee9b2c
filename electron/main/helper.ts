import { join } from 'node:path';
import { utilityProcess, type UtilityProcess } from 'electron';
import { message } from '../../core/language/message';
import { Problem } from '../../core/problem';
import type { Methods, Remote } from '../../projects/store/keeper';
import type { AppEvent, Outcome } from '../bridge';
import type { JobReply } from '../utility/messages';

/** Thrown to those who wait for a job that was cancelled. */
export class Cancelled extends Problem {}

/** A process that waits for a dead drive heeds no gentler signal, and Electron would wait for it at the end. */
function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // It has just ended.
  }
}

const running = new Set<{ stop(): void }>();

export function stopHelpers(): void {
  for (const helper of running) helper.stop();
}

/** A utility process, started when needed. It may be stopped, or die, without harm to the project. */
export class Helper<Api extends Methods<Api>> implements Remote<Api> {
  private child?: UtilityProcess;
  private readonly waiting = new Map<
    number,
    { resolve: (outcome: Outcome<unknown>) => void; reject: (error: Error) => void }
  >();
  private lastId = 0;

  constructor(
    private readonly bundle: 'utility' | 'store',
    private readonly task: 'import' | 'analysis' | 'export' | 'saving',
    private readonly tell: (event: AppEvent) => void,
  ) {}

  async run<Name extends keyof Api>(
    name: Name,
    ...args: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    const id = ++this.lastId;
    const outcome = await new Promise<Outcome<unknown>>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      (this.child ??= this.start()).postMessage({ id, name, args });
    });
    if (!outcome.ok) throw new Problem(outcome.message);
    return outcome.value as Awaited<ReturnType<Api[Name]>>;
  }

  get pid(): number | undefined {
    return this.child?.pid;
  }

  stop(): void {
    const { child } = this;
    this.abandon(new Cancelled(message('app-cancelled', { task: this.task })));
    if (child?.pid) kill(child.pid);
    else child?.once('spawn', () => child.kill());
  }

  private start(): UtilityProcess {
    const child = utilityProcess.fork(join(__dirname, `${this.bundle}.cjs`), [], {
      serviceName: `Petrie ${this.task}`,
    });
    running.add(this);
    child.on('message', (reply: JobReply) => {
      if (child !== this.child) return;
      if ('event' in reply) return this.tell(reply.event);
      this.waiting.get(reply.id)?.resolve(reply.outcome);
      this.waiting.delete(reply.id);
    });
    const onDeath = (): void => {
      if (child === this.child) this.abandon(new Problem(message('app-process-stopped', { task: this.task })));
    };
    child.on('exit', onDeath);
    // Without a listener, a fatal error there would be thrown here in the main process.
    child.on('error', onDeath);
    return child;
  }

  private abandon(reason: Error): void {
    this.child = undefined;
    running.delete(this);
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }
}

export function unlessCancelled<T>(job: Promise<T>): Promise<T | null> {
  return job.catch((error: unknown) => {
    if (error instanceof Cancelled) return null;
    throw error;
  });
}
