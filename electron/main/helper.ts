import { join } from 'node:path';
import { utilityProcess, type UtilityProcess } from 'electron';
import { Problem } from '../../core/problem';
import type { AppEvent, Outcome } from '../bridge';
import type { Jobs } from '../utility/jobs';
import type { JobName, JobReply } from '../utility/messages';

/** Thrown to those who wait for a job that was cancelled. */
export class Cancelled extends Problem {}

/** A utility process, started when needed. It may be stopped, or die, without harm to the project. */
export class Helper {
  private child?: UtilityProcess;
  private readonly waiting = new Map<
    number,
    { resolve: (outcome: Outcome<unknown>) => void; reject: (error: Error) => void }
  >();
  private lastId = 0;

  constructor(
    private readonly task: string,
    private readonly tell: (event: AppEvent) => void,
  ) {}

  async run<Name extends JobName>(
    name: Name,
    ...args: Parameters<Jobs[Name]>
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    const id = ++this.lastId;
    const outcome = await new Promise<Outcome<unknown>>((resolve, reject) => {
      this.waiting.set(id, { resolve, reject });
      (this.child ??= this.start()).postMessage({ id, name, args });
    });
    if (!outcome.ok) throw new Problem(outcome.message);
    return outcome.value as Awaited<ReturnType<Jobs[Name]>>;
  }

  stop(): void {
    const { child } = this;
    this.abandon(new Cancelled(`The ${this.task} was cancelled.`));
    if (child && !child.kill()) child.once('spawn', () => child.kill());
  }

  private start(): UtilityProcess {
    const child = utilityProcess.fork(join(__dirname, 'utility.cjs'), [], { serviceName: `Petrie ${this.task}` });
    child.on('message', (reply: JobReply) => {
      if (child !== this.child) return;
      if ('event' in reply) return this.tell(reply.event);
      this.waiting.get(reply.id)?.resolve(reply.outcome);
      this.waiting.delete(reply.id);
    });
    const onDeath = (): void => {
      if (child === this.child)
        this.abandon(
          new Problem(
            `The ${this.task} stopped unexpectedly, perhaps for lack of memory. Your project is unharmed, and you can try again.`,
          ),
        );
    };
    child.on('exit', onDeath);
    // Without a listener, a fatal error there would be thrown here in the main process.
    child.on('error', onDeath);
    return child;
  }

  private abandon(reason: Error): void {
    this.child = undefined;
    for (const { reject } of this.waiting.values()) reject(reason);
    this.waiting.clear();
  }
}
