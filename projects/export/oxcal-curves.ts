// A curve holds for all the ages that follow it, so each marine age switches to its own and back.
import type { Reservoir } from '../../core/dates/curves';
import type { Curve } from '../../core/model/knowledge/dating';
import type { Project } from '../../core/model/project';
import { reference, type Namer } from './oxcal-syntax';

function standardName(curve: Curve | null): string | null {
  return curve && /^(IntCal|SHCal|Marine)\d\d$/.test(curve.name) ? curve.name : null;
}

function load(curve: string): string {
  return `Curve("${curve}", "${curve.toLowerCase()}.14c");`;
}

export class Curves {
  readonly usual: string;
  readonly marine: string;
  /** Those that the model uses for want of the project's own. */
  readonly assumed = new Set<string>();
  /** By what they are: the names of the curves so far. Ages with one ΔR share it, as they share its error. */
  private readonly defined = new Map<string, string>();
  private isUsed = false;

  constructor(private readonly project: Project) {
    this.usual = standardName(project.curve) ?? 'IntCal20';
    this.marine = standardName(project.marineCurve) ?? 'Marine20';
    this.defined.set(this.usual, `"${this.usual}"`);
  }

  /** What the model begins with, once all its ages are written. */
  opening(): string[] {
    return this.isUsed ? [load(this.usual)] : [];
  }

  /** The commands, under the curve that their ages need. */
  around(commands: string[], reservoir: Reservoir | undefined, name: Namer): string[] {
    this.isUsed = true;
    const share = reservoir?.marineShare ?? 0;
    if (share < 1 && !standardName(this.project.curve)) this.assumed.add(this.usual);
    if (share > 0 && !standardName(this.project.marineCurve)) this.assumed.add(this.marine);
    return reservoir ? [...this.switchTo(reservoir, name), ...commands, `Curve("=${this.usual}");`] : commands;
  }

  /** Each step builds on the one before: a curve, its offset, and the mixture with the usual one. */
  private switchTo({ marineShare, deltaR, deltaRError }: Reservoir, name: Namer): string[] {
    const base = marineShare > 0 ? this.marine : this.usual;
    let current = `"${base}"`;
    let commands = [this.defined.has(base) ? `Curve(${reference(current)});` : load(base)];
    this.defined.set(base, current);
    const derive = (command: string, label: string, values: string): void => {
      const key = `${current} ${values}`;
      const known = this.defined.get(key);
      current = known ?? name(label);
      commands = known ? [`Curve(${reference(known)});`] : [...commands, `${command}(${current}, ${values});`];
      this.defined.set(key, current);
    };
    if (deltaR || deltaRError) derive('Delta_R', `Local ${base}`, `${deltaR}, ${deltaRError}`);
    if (marineShare > 0 && marineShare < 1)
      derive('Mix_Curves', 'Mixed', `"${this.usual}", ${current}, ${+(100 * marineShare).toFixed(1)}, 0`);
    return commands;
  }
}
