// The matrix.xml of Harris Matrix Composer, by itself or inside a .hmcx file.
import { message } from '../../../core/language/message';
import { emptyMatrix, type HarrisMatrix } from '../../../core/model/files/harris';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { walkXml } from '../1-file/xml';
import { withoutGroups } from './records';

export function readGraphMl(xml: Buffer): HarrisMatrix {
  const matrix = emptyMatrix(message('harris-format-composer'));
  const members = new Map<string, string[]>();
  const openNodes: string[] = [];
  let source = '';
  let target = '';
  walkXml(xml, (tag, attributes) => {
    const text = (name: string): string => cleanLabel(attributes[name] ?? '');
    const node = openNodes.at(-1);
    const type = text('type');
    if (tag === 'node') {
      if (node !== undefined) members.get(node)?.push(text('id'));
      members.set(text('id'), []);
      openNodes.push(text('id'));
    } else if (tag === 'hmcnode' && node && text('name')) matrix.names.push([node, text('name')]);
    else if (tag === 'edge') [source, target] = [text('source'), text('target')];
    else if (tag === 'hmcedge' && type === 'CONTEMPORARY') matrix.same.push([source, target]);
    else if (tag === 'hmcedge' && (type === 'ABOVE' || type === 'LATER')) {
      const pair = { earlier: target, later: source };
      matrix.relations.push({
        ...pair,
        source: message(type === 'ABOVE' ? 'harris-source-above' : 'harris-source-later', pair),
      });
    } else if (tag === '/node') openNodes.pop();
  });
  return withoutGroups(matrix, members);
}
