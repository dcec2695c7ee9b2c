/** What the menus can ask of the window. The window also listens for the shortcuts itself. */
export const ACTIONS = {
  newTable: { label: 'New Table', key: 'N' },
  open: { label: 'Open…', key: 'O' },
  import: { label: 'Import Spreadsheet…', key: 'I' },
  save: { label: 'Save', key: 'S' },
  saveAs: { label: 'Save As…', key: 'Shift+S' },
  export: { label: 'Export…', key: 'E' },
  print: { label: 'Print Chart…', key: 'P' },
  close: { label: 'Close Project', key: 'W' },
  undo: { label: 'Undo', key: 'Z' },
  redo: { label: 'Redo', key: 'Shift+Z' },
  table: { label: 'Table', key: '1' },
  stages: { label: 'Stages', key: '2' },
  evidence: { label: 'Evidence', key: '3' },
  chart: { label: 'Chart', key: '4' },
  analyze: { label: 'Analyze', key: 'Enter' },
  settings: { label: 'Analysis Settings…', key: ',' },
  analyses: { label: 'Analyses…', key: 'L' },
  manual: { label: 'Petrie Manual', key: '/' },
  about: { label: 'About Petrie' },
} satisfies Record<string, { label: string; key?: string }>;

export type Action = keyof typeof ACTIONS;
