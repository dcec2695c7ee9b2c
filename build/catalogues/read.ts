import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as fluent from '@fluent/syntax';
import { ROOT } from '../paths';

export const LANGUAGES_FOLDER = join(ROOT, 'languages');
const GRAMMAR = 'grammar.ftl';

/** What a message takes from outside itself. */
export interface Needs {
  /** All its variables, and those of them that the reader gets to see. */
  variables: Set<string>;
  shown: Set<string>;
  messages: Set<string>;
}

export interface Catalogue {
  language: string;
  name: string;
  locale: string;
  grammar: string;
  messages: string;
  needs: Map<string, Needs>;
  /** Lines that cannot be read, and codes given twice. */
  faults: string[];
}

class NeedsFinder extends fluent.Visitor {
  readonly needs: Needs = { variables: new Set(), shown: new Set(), messages: new Set() };
  private isShown = true;

  private unseen(node: fluent.BaseNode): void {
    this.isShown = false;
    this.visit(node);
    this.isShown = true;
  }

  override visitVariableReference({ id }: fluent.VariableReference): void {
    this.needs.variables.add(id.name);
    if (this.isShown) this.needs.shown.add(id.name);
  }

  override visitMessageReference({ id }: fluent.MessageReference): void {
    this.needs.messages.add(id.name);
  }

  override visitTermReference({ id }: fluent.TermReference): void {
    if (/(^|-)items?$/i.test(id.name)) this.needs.variables.add('side');
  }

  override visitSelectExpression({ selector, variants }: fluent.SelectExpression): void {
    this.unseen(selector);
    for (const variant of variants) this.visit(variant);
  }

  override visitFunctionReference({ id, arguments: call }: fluent.FunctionReference): void {
    const [first, ...others] = call.positional;
    const agreesWithItem = id.name === 'AGREE' && first instanceof fluent.StringLiteral && first.value === 'item';
    if (id.name === 'ITEMS' || agreesWithItem) this.needs.variables.add('side');
    if (id.name === 'PLURAL') this.unseen(first);
    else if (first) this.visit(first);
    for (const other of others) this.visit(other);
  }
}

function withoutComments(source: string): string {
  return source.replace(/^#.*\n/gm, '');
}

export function readCatalogue(language: string, folder = LANGUAGES_FOLDER): Catalogue {
  const read = (file: string): string => `${readFileSync(join(folder, language, file), 'utf8').replaceAll('\r', '')}\n`;
  const files = readdirSync(join(folder, language)).filter((file) => file.endsWith('.ftl') && file !== GRAMMAR);
  const [needs, faults] = [new Map<string, Needs>(), [] as string[]];
  for (const file of [...files, GRAMMAR])
    for (const entry of fluent.parse(read(file), { withSpans: false }).body) {
      const place = `${language}/${file}`;
      if (entry instanceof fluent.Junk) faults.push(`${place} cannot be read at: ${entry.content.split('\n')[0]}`);
      if (!(entry instanceof fluent.Message) || file === GRAMMAR) continue;
      if (needs.has(entry.id.name)) faults.push(`${place} gives ${entry.id.name} a second time`);
      const finder = new NeedsFinder();
      finder.visit(entry);
      needs.set(entry.id.name, finder.needs);
    }
  const grammar = withoutComments(read(GRAMMAR));
  const about = (key: string): string => new RegExp(`^${key} = (.+)$`, 'm').exec(grammar)?.[1] ?? language;
  const messages = withoutComments(files.map(read).join(''));
  return { language, name: about('name'), locale: about('locale'), grammar, messages, needs, faults };
}

/** English first. */
export function readCatalogues(folder = LANGUAGES_FOLDER): Catalogue[] {
  const languages = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? entry.name : [],
  );
  return [...new Set(['en', ...languages])].map((language) => readCatalogue(language, folder));
}

/** With those of the messages that it quotes. */
export function variablesOf({ needs }: Catalogue, code: string, kind: 'variables' | 'shown'): string[] {
  const quoted = new Set([code]);
  for (const each of quoted) needs.get(each)?.messages.forEach((next) => quoted.add(next));
  return [...quoted].flatMap((each) => [...(needs.get(each)?.[kind] ?? [])]);
}
