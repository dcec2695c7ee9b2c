<script lang="ts">
  import { changeSettings } from '../../core/edits/analyses/analysis';
  import { workspace } from '../state/workspace.svelte';
  import Check from '../ui/Check.svelte';
</script>

<div class="row">
  <Check
    label="Let these dates guide the order"
    checked={workspace.analysis.settings.fitDates}
    onchange={(fitDates) => workspace.edit((project) => changeSettings(project, { fitDates }))}
  />
  <span class="muted grow">Only their sequence counts. It takes effect at the next analysis.</span>
</div>
