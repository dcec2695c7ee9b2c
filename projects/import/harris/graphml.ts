// The matrix.xml of Harris Matrix Composer, by itself or inside a .hmcx file.
import type { HarrisMatrix } from '../../../core/model/files/harris';
import { cleanLabel } from '../../../core/model/records/cell-text';
import { quoted } from '../../../core/wording';
import { walkXml } from '../1-file/xml';
import { emptyMatrix, withoutGroups } from './records';

export function readGraphMl(xml: Buffer): HarrisMatrix {
  const matrix = emptyMatrix('a matrix of Harris Matrix Composer');
  const members = new Map<string, string[]>();
  const openNodes: string[] = [];
  let source = '';
  let target = '';
  walkXml(xml, {
    open(tag, attributes) {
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
        const words = `${quoted(source)} ${type === 'ABOVE' ? 'lies above' : 'is later than'} ${quoted(target)}`;
        matrix.relations.push({ earlier: target, later: source, source: words });
      }
    },
    close(tag) {
      if (tag === 'node') openNodes.pop();
    },
  });
  return withoutGroups(matrix, members);
}
