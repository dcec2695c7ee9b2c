// The stages as they now are, and what the user did to them, in sentences.
import { clauses, joined, listed, message, quoted, type Message, type Phrase } from '../../language/message';
import { isDeepEqual } from '../../math/equal';
import { flipped, objectOrder, stageIdsOf, type Run } from '../../model/results/result';
import { applicable } from '../../wording';
import { agreement } from '../agreement';
import { NO_STRUCTURE } from '../doubts/stability';
import { stageNameOfRow, upperStages, type Interpretation, type Stage } from '../interpret';
import { isRedrawn, namedStages } from '../own-stages';

const MOST_NAMED = 20;

/** Since the run. Stages that it kept are not among them. */
export function changesByHand({ computed, edited, kept }: Run): Message[] {
  const [start, now] = [kept ?? computed, edited ?? computed];
  if (isDeepEqual(start, now)) return [];
  const reversed = agreement(objectOrder(start), objectOrder(now)) < 0;
  const before = reversed ? flipped(start) : start;
  const stageBefore = stageIdsOf(before);
  const restaged = now.stages.flatMap(({ id, within, objects }) =>
    objects.filter((object) => ![id, within].includes(stageBefore.get(object))),
  ).length;
  const order = objectOrder(now);
  return applicable([
    reversed && message('methods-hand-reversed'),
    before.stages.length !== now.stages.length &&
      message('methods-hand-stages', { before: before.stages.length, after: now.stages.length }),
    restaged > 0 && message('methods-hand-restaged', { count: restaged }),
    order.length > 1 && agreement(objectOrder(before), order) < 1 && message('methods-hand-objects-moved'),
    !isDeepEqual(before.groups, now.groups) && message('methods-hand-attributes-moved'),
  ]);
}

/** Redrawn stages are described as they are, so how many there were before is left unsaid. */
export function describeHandwork(run: Run): Message[] {
  const changes = changesByHand(run).filter(({ code }) => code !== 'methods-hand-stages');
  if (changes.length > 0) return [message('methods-changed', { changes: listed(changes) })];
  return run.kept || isRedrawn(run) ? [] : [message('methods-unchanged')];
}

function asComputed({ structure, computed, settings }: Run): Phrase | false {
  const count = computed.stages.length;
  const division = message(structure === 'none' ? 'methods-divided-anyway' : `methods-with-${structure}`, { count });
  const text = settings.stages === null ? division : message('methods-fixed-beforehand', { division });
  return (structure !== 'none' || count > 1) && message('report-sentence', { text });
}

/** "B1 (400–330 BC, 14 graves)", with its sub-stages after it. */
function stageText(stage: Stage, all: Stage[]): Phrase {
  const size = message('items-counted', { side: 'objects', count: stage.to - stage.from });
  const text = message('bracketed', { text: stage.name, aside: joined(applicable([stage.dates, size]), ', ') });
  const parts = all.filter(({ within }) => within === stage.id).map((part) => stageText(part, all));
  return parts.length > 0 ? message('methods-with-parts', { stage: text, parts: listed(parts, Infinity) }) : text;
}

export function describeDivision(result: Interpretation): Phrase[] {
  const { run, stages, objects, transitional } = result;
  const upper = upperStages(result);
  const [isOwn, joining] = [run.kept !== null || isRedrawn(run), run.kept ? (run.since?.joined.length ?? 0) : 0];
  const between = [...transitional.keys()].map((row) =>
    message('bracketed', { text: quoted(objects[row].label), aside: stageNameOfRow(result, row) }),
  );
  return applicable([
    run.structure === 'none' && NO_STRUCTURE,
    isOwn && run.structure !== 'none' && message(`methods-is-${run.structure}`),
    isOwn
      ? message(run.kept ? 'methods-stages-kept' : 'methods-stages-drawn', { count: upper.length })
      : asComputed(run),
    joining > 0 && message('methods-joined', { count: joining }),
    (isOwn || namedStages(result).length > 0) &&
      message('methods-stage-list', { stages: clauses(upper.map((stage) => stageText(stage, stages))) }),
    between.length > 0 &&
      message('methods-transitional', { count: between.length, labels: listed(between, MOST_NAMED) }),
  ]);
}
