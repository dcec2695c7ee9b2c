import { requireUnfinished } from '../../core/edits/analyses/finish';
import { addCertainty, addRun, type Keeping } from '../../core/edits/analyses/runs';
import { longWait } from '../../core/interpretation/words/wait';
import { joined, message, quoted, type Phrase } from '../../core/language/message';
import { type Analysis } from '../../core/model/choices/analysis';
import { analysisName } from '../../core/model/project';
import type { Generation } from '../../core/model/results/result';
import { messageOf } from '../../core/problem';
import { inAnalysis } from '../../core/tabulation/as-analyzed';
import { answer, bridge } from './bridge';
import { messages } from './messages.svelte';
import { workspace } from './workspace.svelte';

/** The job that the utility process is running for this window, if any. */
class Job {
  running = $state(false);
  /** How far the assessment of certainty has come; `null` during an analysis. */
  share: number | null = $state(null);
  history: Generation[] = $state.raw([]);
  /** The one being run, which need not be the one shown. */
  analysis: Analysis | null = $state.raw(null);
  readonly runsHere = $derived(this.analysis?.id === workspace.project.currentAnalysis);
  private arrived: Generation[] = [];

  /** Generations can come faster than frames. */
  note(generation: Generation): void {
    const isFrameAwaited = this.arrived.length > this.history.length;
    this.arrived.push(generation);
    if (!isFrameAwaited) requestAnimationFrame(() => (this.history = [...this.arrived]));
  }

  /** Runs the analyses in turn, until one is cancelled. One that is refused does not stop the others. */
  async analyze(analyses: readonly Analysis[] = [workspace.analysis], keeping: Keeping = 'own'): Promise<void> {
    if (this.running) return;
    this.running = true;
    if (workspace.view === 'table') workspace.view = 'stages';
    const refusals: Phrase[] = [];
    for (const analysis of analyses) {
      if (!workspace.project.analyses.some(({ id }) => id === analysis.id)) continue;
      try {
        if (!(await this.run(analysis, keeping))) break;
      } catch (error) {
        const [label, text] = [quoted(analysisName(workspace.project, analysis)), messageOf(error)];
        refusals.push(workspace.project.analyses.length > 1 ? message('labelled', { label, text }) : text);
      }
    }
    if (refusals.length > 0) messages.show('problem', joined(refusals));
    this.running = false;
    this.analysis = null;
  }

  /** Answers whether it came to its end. */
  private async run(analysis: Analysis, keeping: Keeping): Promise<boolean> {
    const own = inAnalysis(workspace.project, analysis.id);
    requireUnfinished(own);
    this.analysis = analysis;
    this.history = [];
    this.arrived = [];
    const wait = longWait(own);
    if (wait) messages.show('done', joined([wait, message('app-go-on-working')]));
    const run = await answer(bridge.analyze(analysis.id));
    if (run) workspace.edit((project) => addRun(project, run, keeping));
    return run !== null;
  }

  async assessCertainty(): Promise<void> {
    const run = workspace.analysis.currentRun;
    if (this.running || !run) return;
    requireUnfinished(workspace.project);
    this.running = true;
    this.share = 0;
    try {
      const certainty = await answer(bridge.assessCertainty());
      if (certainty) workspace.edit((project) => addCertainty(project, run, certainty));
    } finally {
      this.running = false;
      this.share = null;
    }
  }

  cancel(): void {
    void bridge.cancelAnalysis();
  }
}

export const job = new Job();
