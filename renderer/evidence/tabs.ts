import type { EvidenceTab } from '../state/workspace.svelte';

export const TABS: Record<EvidenceTab, string> = {
  stratigraphy: 'Stratigraphy',
  dates: 'Known dates',
  years: 'Calendar years',
  plan: 'Site plan',
  certainty: 'Certainty',
  diagnostics: 'Diagnostics',
  ca: 'Correspondence analysis',
  compare: 'Other analyses',
};

/** Shown beside a tab while nothing is selected. */
export const HELP: Record<EvidenceTab, string> = {
  compare:
    'Set this analysis beside another of the same table. Where they share objects, you see how their ranks and stages agree. Where they share only attributes, as women and men do, their stages are lined up by those.',
  stratigraphy:
    'Say which objects are known to be earlier than others, as when one grave cuts another. The next analysis obeys every relation, and runs oldest first. You can import a Harris matrix from Harris Matrix Composer, Field Desktop, ArchEd or Stratify, or a spreadsheet with two columns headed “earlier” and “later”.',
  dates:
    'Choose a field with outside dates, written as you would write them: 450–400 BC, 2. Jh. n. Chr., 4500 ± 35 BP, after AD 330, or names of phases. They set the direction at the next analysis, and show how well the order agrees with them. They change the order only if you estimate calendar years, or let them guide it.',
  years:
    'The dated objects date the others by their finds. Nine in ten of the intervals should hold the true year, if the dated objects are like the rest. Stages overlap, because the years of their objects are in doubt: each span holds the middle 90% of its objects.',
  plan: 'A cemetery often grew in one direction, so its plan can check an order that was found from the finds alone. Click a point to select it; zoom in to see more labels.',
  certainty:
    'Petrie draws hundreds of orders that the finds allow, and shows how far each object moves. The intervals assume that types come into fashion once and go out again. Where that is untrue, they are too narrow.',
  diagnostics:
    'Is there an order, and what fits it worst? Set an entry aside only for an archaeological reason: removing whatever disagrees makes any order look good. The methods paragraph lists what was set aside.',
  ca: 'Correspondence analysis (CA) is the usual method, shown here for comparison. A sequence in time tends to form an arch on the first two axes. Colour the points by strand or by a field to see what else the axes follow. Click a point to select it; zoom in to see more labels.',
};
