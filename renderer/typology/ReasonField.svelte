<script lang="ts">
  import { giveReason, type Subject } from '../../core/edits/choices/change';
  import { reasonKey } from '../../core/model/choices/choices';
  import { t, workspace } from '../state/workspace.svelte';
  import { sharedValue } from '../ui/shared-value';
  import TextField from '../ui/TextField.svelte';

  /** Why the analysis leaves out, merges, splits off or ignores these. */
  const { subjects, label }: { subjects: Subject[]; label?: string } = $props();
</script>

<fieldset disabled={workspace.analysis.finished !== null}>
  <TextField
    label={label ?? t('typology-reason')}
    placeholder={t('typology-reason-optional')}
    {...sharedValue(subjects.map((subject) => workspace.analysis.reasons[reasonKey(subject)] ?? ''))}
    onchange={(text) => workspace.edit((project) => giveReason(project, subjects, text))}
  />
</fieldset>
