import { accepting } from '../../core/edits/updating/changes';
import { offersFrom } from '../../core/edits/updating/update';
import { say } from './english';
import { edited } from './tables';

/** What a file offers, in words by heading, and the project after the changes that are accepted. */
export function updating(project, table, { mode = 'update', accepts = accepting({}) } = {}) {
  const offer = offersFrom(project, { table, reading: null }, mode)(accepts);
  const worded = ({ describe, aside }) => [describe(), ...(aside ? [aside] : [])].map(say).join(' – ');
  const edit = offer.edit(accepts);
  return {
    said: Object.fromEntries(offer.groups.map(({ heading, changes }) => [say(heading), changes.map(worded)])),
    notes: offer.notes.map(say),
    edit,
    after: edited(project, edit),
  };
}
