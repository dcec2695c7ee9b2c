import { tick } from 'svelte';
import type { Typesetter } from '../../core/chart/shapes/typesetter';
import { switchAnalysis } from '../../core/edits/analyses/analyses';
import { applyEdit } from '../../core/edits/apply';
import type { Edit } from '../../core/edits/edit';
import type { JoinLayout } from '../../core/edits/imports/match-rows';
import { revision } from '../../core/edits/revision/revise';
import { holdsAmounts } from '../../core/interpretation/measure';
import { longWait } from '../../core/interpretation/words/wait';
import { ENGLISH } from '../../core/language/catalogue';
import { type Message } from '../../core/language/message';
import { outputWords, wordsIn, type Words } from '../../core/language/words';
import { tableContents } from '../../core/model/contents';
import type { SaveState } from '../../core/model/files/saving';
import { analysisOf, asStored, emptyProject, recordsOf, type Project } from '../../core/model/project';
import type { DecimalSign } from '../../core/model/records/cell-text';
import { unpackedLines } from '../../core/model/records/find-list';
import type { Id } from '../../core/model/records/table';
import { messageOf } from '../../core/problem';
import { asAnalyzed, asOfToday } from '../../core/tabulation/as-analyzed';
import type { FileOfSheets, Session } from '../../electron/bridge';
import { bridge } from './bridge';
import { rememberedResult, rememberedSelection } from './consequences';
import { messages } from './messages.svelte';
import { selection } from './selection.svelte';

export const VIEWS = ['table', 'stages', 'dating', 'checks', 'chart'] as const;
export const DATING_TABS = ['marks', 'stratigraphy', 'dates', 'types', 'years'] as const;
export const CHECKS_TABS = ['diagnostics', 'certainty', 'ca', 'plan', 'compare', 'search'] as const;
export type DialogName = 'settings' | 'branch' | 'newFinds' | 'manual' | 'about';

/** The open project as the window sees it. Every change goes through `edit`, which makes it undoable and saves it. */
class Workspace {
  isOpen = $state(false);
  /** Counts the projects opened, so that views can start afresh for each. */
  serial = $state(0);
  /** With the table of its current analysis. If that is finished, with the records as they were then. */
  analyzed: Project = $state.raw(emptyProject(''));
  saved: SaveState = $state.raw({ fileName: null, nextName: null, confirmed: 0, problem: null, hasSpare: false });
  /** Since the project was opened. */
  edits = $state(0);
  undoable: Edit[] = $state.raw([]);
  redoable: Edit[] = $state.raw([]);
  view: (typeof VIEWS)[number] = $state('table');
  datingTab: (typeof DATING_TABS)[number] = $state('marks');
  checksTab: (typeof CHECKS_TABS)[number] = $state('diagnostics');
  tableTab: 'table' | 'list' = $state('table');
  /** The find list then shows only the lines behind this cell, row or column. */
  listFocus: { object: Id | null; attribute: Id | null } | null = $state.raw(null);
  dialog: DialogName | null = $state(null);
  /** The file being imported. */
  importing: { fileName: string | null } | null = $state.raw(null);
  /** The file whose columns are being joined as fields. */
  joining: (FileOfSheets & { guess: JoinLayout }) | null = $state.raw(null);
  /** Set before anything is shown. */
  type!: Typesetter;
  /** Of the window. The project has its own, for what is exported. */
  language = $state(ENGLISH);
  /** As the system writes numbers. */
  decimal: DecimalSign = '.';
  /** A field that loses focus as its project closes must not write into the next one. */
  private switching = false;
  /** Counts the times that the window went back, so that the edits which it dropped then are not taken back twice. */
  private retreats = 0;
  /** The same, but with today's records wherever they are edited. */
  readonly project = $derived(
    this.view === 'table' || this.importing || this.joining ? asOfToday(this.analyzed) : this.analyzed,
  );
  readonly words = $derived(wordsIn(this.language, this.project));
  /** For what is said of the recorded rows and columns, whose nouns may not be the analysis's. */
  readonly recordWords = $derived(wordsIn(this.language, recordsOf(this.project)));
  readonly outputWords = $derived(outputWords(this.project));
  readonly analysis = $derived(analysisOf(this.project));
  /** Derived apart, so that the cells are not added up again at every other edit. */
  private readonly cells = $derived(this.project.cells);
  private readonly holdsAmounts = $derived(holdsAmounts(this.project));
  readonly contents = $derived(tableContents({ cells: this.cells }, this.holdsAmounts));
  readonly result = $derived(rememberedResult(this.analyzed));
  readonly longWait = $derived(longWait(this.project, rememberedSelection(this.project)));

  /** What the chart layout needs, with the analysis's own options, in the window's language. */
  readonly chartInput = $derived(
    this.result && {
      project: this.analyzed,
      result: this.result,
      options: this.analysis.chart,
      type: this.type,
      words: this.words,
    },
  );

  begin(session: Session | null): void {
    this.isOpen = session !== null;
    this.serial = session?.serial ?? 0;
    this.edits = session?.edits ?? 0;
    this.retreats++;
    this.switching = true;
    void tick().then(() => (this.switching = false));
    this.analyzed = session
      ? asAnalyzed({ ...session.project, findLines: unpackedLines(session.lines) })
      : emptyProject('');
    if (session) this.saved = session.saved;
    this.undoable = this.redoable = [];
    this.view = this.analysis.currentRun ? 'stages' : 'table';
    this.dialog = this.joining = this.listFocus = null;
    this.tableTab = 'table';
    messages.clear();
    // A table without finds is waiting to be typed in.
    const { cells, objects, attributes } = this.project;
    if (cells.size === 0 && objects[0] && attributes[0]) selection.pick(objects[0].id, attributes[0].id);
    else selection.set();
  }

  /** An edit that can be refused is passed as a function, so that the refusal is shown. Returns whether it was made. */
  edit(edit: Edit | ((project: Project) => Edit), project = this.project): boolean {
    if (this.switching) return false;
    try {
      const { edit: made, records } = revision(project, typeof edit === 'function' ? edit(project) : edit);
      const inverse = this.apply(made, records);
      this.undoable = [...this.undoable, inverse];
      this.redoable = [];
      if (made.reading) messages.show('warning', made.reading);
      return true;
    } catch (error) {
      messages.show('problem', messageOf(error));
      return false;
    }
  }

  /** A switch undoes like any edit, but a look at another analysis must not cost what could be redone. */
  showAnalysis(analysis: Id): void {
    const { redoable } = this;
    if (analysis !== this.project.currentAnalysis && this.edit(switchAnalysis(analysis))) this.redoable = redoable;
  }

  undo(): void {
    const last = this.undoable.at(-1);
    if (!last) return;
    const inverse = this.apply(last);
    [this.undoable, this.redoable] = [this.undoable.slice(0, -1), [...this.redoable, inverse]];
  }

  redo(): void {
    const last = this.redoable.at(-1);
    if (!last) return;
    const inverse = this.apply(last);
    [this.undoable, this.redoable] = [[...this.undoable, inverse], this.redoable.slice(0, -1)];
  }

  /** If the main process refuses the edit, the window goes back to just before it, with its history. */
  private apply(edit: Edit, known?: Project): Edit {
    const { analyzed, undoable, redoable, serial, edits, retreats } = this;
    const applied = applyEdit(asStored(analyzed), edit);
    // What was worked out for the records that are `known` serves again.
    this.analyzed = asAnalyzed(known ?? applied.project);
    this.edits++;
    messages.clearAlert();
    const retreat = (message: Message): void => {
      if (retreats !== this.retreats) return;
      Object.assign(this, { analyzed, undoable, redoable, edits, retreats: retreats + 1 });
      messages.show('problem', message);
    };
    bridge.saveEdit(edit, { serial, edits }).then(
      (outcome) => outcome.ok || retreat(outcome.message),
      (error: unknown) => retreat(messageOf(error)),
    );
    return applied.inverse;
  }
}

export const workspace = new Workspace();

/** In the window's language, with the project's nouns. */
export const say: Words['say'] = (phrase) => workspace.words.say(phrase);
export const t: Words['t'] = (code, ...values) => workspace.words.t(code, ...values);
