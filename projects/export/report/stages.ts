// Each stage and each parallel series, with its members and what marks it.
import type { ChartInput } from '../../../core/chart/drawing';
import type { Stage } from '../../../core/interpretation/interpret';
import { summariseField } from '../../../core/interpretation/misfits/explain';
import { subStagesOf, withTransition } from '../../../core/interpretation/stage-levels';
import { memberLabels, type Strand } from '../../../core/interpretation/strands';
import { describeMatch, describeOrigin, fieldMatches } from '../../../core/interpretation/words/strand-fields';
import { describeSpan } from '../../../core/interpretation/year-spans';
import type { Characteristic } from '../../../core/kernel/characteristic';
import { joined, listed, message, percent, type Message } from '../../../core/language/message';
import { applicable } from '../../../core/wording';
import { paragraph, section, table, type Block } from './blocks';

function marksTable({ result, words }: ChartInput, title: string, heading: string, marks: Characteristic[]): Block[] {
  const { say, t } = words;
  const rows = marks.map(({ column, inside, outside, exclusive }) => [
    result.attributes[column].label,
    say(percent(inside)),
    exclusive ? t('report-only-here') : say(percent(outside)),
  ]);
  const header = [heading, t('sheet-share-inside'), t('sheet-share-outside')];
  return table(words, title, [header, ...rows]).map((block) => ({ ...block, isNumeric: [false, true, true] }));
}

function members(labels: string[]): Message {
  return message('report-members', { count: labels.length, labels: labels.join(', ') });
}

export function stageSection(input: ChartInput, stage: Stage): Block[] {
  const { name, dates, years, from, to, characteristic } = stage;
  const { project, result, words } = input;
  const { say, t } = words;
  const objects = result.objects.slice(from, to);
  const parts = subStagesOf(result, stage).map((part) => part.name);
  const labels = objects.map(({ label }, at) => withTransition(result, from + at, label));
  const fields = project.fields.flatMap(({ id, label }) => {
    const text = say(summariseField(objects, id));
    return text ? [message('report-sentence', { text: message('labelled', { label, text }) })] : [];
  });
  const label = t('report-stage', { name });
  const title = t('labelled', { label, text: message('workbook-characteristic') });
  return section(
    stage.within === null ? 2 : 3,
    applicable([label, dates]).join(', '),
    paragraph(parts.length > 0 ? t('output-divided', { names: listed(parts, Infinity) }) : say(members(labels))),
    years ? paragraph(t('report-estimated', { span: describeSpan(years) })) : [],
    paragraph(say(joined(fields))),
    marksTable(input, title, t('report-characteristic'), characteristic),
  );
}

export function strandSection(input: ChartInput, strand: Strand): Block[] {
  const { project, result, words } = input;
  const { say, t } = words;
  const facts = applicable([
    describeOrigin(project, result, strand),
    ...fieldMatches(project, result, strand).map(describeMatch),
  ]);
  const label = t('report-strand', { name: strand.name });
  const title = t('labelled', { label, text: message('workbook-characteristic') });
  return section(
    2,
    label,
    paragraph(say(members(memberLabels(strand, result.objects)))),
    ...facts.map((text) => paragraph(t('report-sentence', { text }))),
    marksTable(input, title, t('sheet-own-attribute'), strand.own),
  );
}
