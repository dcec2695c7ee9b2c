import type { ImportOptions, LayoutKind, Remarks, SheetLayout } from '../../../core/model/files/imported';
import type { Finding } from './finding';

export interface LaidOut extends Remarks {
  layout: SheetLayout;
  findings: Finding[];
}

/** One way to read a block, with the options that ask for it. */
export interface Proposal {
  kind: LayoutKind;
  points: number;
  options: ImportOptions;
}
