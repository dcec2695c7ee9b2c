import { addCertainty, addRun } from '../../core/edits/runs';
import type { Generation } from '../../core/model/result';
import { answer, bridge } from './bridge';
import { workspace } from './workspace.svelte';

/** The job that the utility process is running for this window, if any. */
class Job {
  running = $state(false);
  /** How far the assessment of certainty has come; `null` during an analysis. */
  share: number | null = $state(null);
  history: Generation[] = $state.raw([]);
  private arrived: Generation[] = [];

  /** Generations can come faster than frames. */
  note(generation: Generation): void {
    if (this.arrived.push(generation) === this.history.length + 1)
      requestAnimationFrame(() => (this.history = [...this.arrived]));
  }

  async analyze(): Promise<void> {
    if (this.running) return;
    this.running = true;
    this.history = [];
    this.arrived = [];
    workspace.view = workspace.view === 'table' ? 'stages' : workspace.view;
    try {
      const run = await answer(bridge.analyze());
      if (run) workspace.edit((project) => addRun(project, run));
    } finally {
      this.running = false;
    }
  }

  async assessCertainty(): Promise<void> {
    const run = workspace.analysis.currentRun;
    if (this.running || !run) return;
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
