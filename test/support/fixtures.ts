import { gridEntries } from '../../core/model/records/table';
import { unpacked } from '../../core/model/results/stored-run';

/** A project as the JSON beside each fixture holds it. */
export const asPlainData = (project) => ({
  ...project,
  runs: project.runs.map(unpacked),
  cells: gridEntries(project.cells),
  cellNotes: gridEntries(project.cellNotes),
});
