/** What the menus can ask of the window, each with its key. The window also listens for the shortcuts itself. */
export const ACTIONS = {
  newTable: 'N',
  open: 'O',
  import: 'I',
  save: 'S',
  saveAs: 'Shift+S',
  export: 'E',
  print: 'P',
  close: 'W',
  undo: 'Z',
  redo: 'Shift+Z',
  table: '1',
  stages: '2',
  dating: '3',
  checks: '4',
  chart: '5',
  analyze: 'Enter',
  settings: ',',
  analyses: 'L',
  newFinds: 'D',
  manual: '/',
  about: null,
} satisfies Record<string, string | null>;

export type Action = keyof typeof ACTIONS;
