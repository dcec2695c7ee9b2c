import type { Nouns } from '../../model/records/nouns';
import { set, type Edit } from '../edit';

export function changeNouns(nouns: Nouns): Edit {
  return { label: 'Name the rows and columns', commands: [set({ nouns })] };
}
