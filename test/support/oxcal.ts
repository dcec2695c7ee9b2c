// Reads an OxCal model as far as its structure goes, and throws at whatever breaks OxCal's rules.

const STATEMENT = /^(\w+)\((?:"([^"]*)")?(?:, )?(.*)\)(;?)$/;
const CURVES = ['Curve', 'Delta_R', 'Mix_Curves'];

/** Every command, with its `children` and `parent`, and the `curve` that holds where it stands. */
export function parseOxCal(text) {
  const [all, defined, root] = [[], new Map(), { children: [] }];
  let [open, curve] = [root, null];
  const lookUp = (name) => defined.get(name) ?? fail(`${name} is used before it is defined`);
  // As in OxCal, two slashes start a comment even in quotes.
  const lines = text.split('\n').map((line) => line.replace(/\/\/.*/, '').trim());
  for (const line of lines.filter((each) => each && each !== 'Resolution = 1;')) {
    if (all.at(-1)?.awaitsBlock !== undefined && all.at(-1).awaitsBlock !== (line === '{')) fail(`Misplaced: ${line}`);
    if (line === '{') [open, all.at(-1).awaitsBlock] = [all.at(-1), false];
    else if (line === '};') open = open.parent ?? fail('A block is closed twice');
    else {
      const [, command, name, values, end] = STATEMENT.exec(line) ?? fail(`Not a command: ${line}`);
      if (/NaN|Infinity|undefined|null/.test(values)) fail(`Not a number: ${line}`);
      const node = { command, name, values, curve, parent: open, children: [], awaitsBlock: !end };
      if (name?.startsWith('=')) node.target = lookUp(name.slice(1));
      else if (defined.has(name) || name === '') fail(`The name is taken: ${line}`);
      else if (name) defined.set(name, node);
      if (command === 'Mix_Curves') node.mixes = [...values.matchAll(/"(.*?)"/g)].map(([, part]) => lookUp(part));
      if (CURVES.includes(command)) curve = node.target ?? node;
      else open.children.push(node);
      all.push(node);
    }
  }
  if (open !== root) fail('A block is left open');
  return { all, named: lookUp, of: (command) => all.filter((node) => node.command === command) };
}

function fail(reason) {
  throw new Error(reason);
}

/** "Sequence[After:a R_Date:b]". */
export function outline({ command, name, children }) {
  return `${command}${name ? `:${name}` : ''}${children.length > 0 ? `[${children.map(outline).join(' ')}]` : ''}`;
}
