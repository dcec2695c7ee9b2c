// What a run remarks on. These codes and values are part of the file format, so they are apart from the catalogues' ids.
import * as z from 'zod';
import { joined, listed, message, quoted, type Phrase } from '../../language/message';

/** `no-dates`, `same-dates` and `few-dates` are only in runs of format 2. */
const obstacleSchema = z.discriminatedUnion('code', [
  z.object({ code: z.enum(['no-evidence', 'no-dates', 'same-dates', 'needs-curve', 'needs-era', 'not-years']) }),
  z.object({ code: z.literal('few-dates'), dated: z.int(), needed: z.int(), hasOpenDates: z.boolean() }),
]);

export const runRemarkSchema = z.discriminatedUnion('code', [
  z.object({
    code: z.enum([
      'may-collapse',
      'published-fitness',
      'compact-not-applied',
      'alternation-not-applied',
      'unused-counts',
      'weak-direction',
      'untouched-part',
      'cut-as-before',
    ]),
  }),
  /** The first few of the objects, and how many more there are. */
  z.object({ code: z.literal('lost-pins'), labels: z.array(z.string()), more: z.int() }),
  z.object({ code: z.literal('small-stage'), least: z.int() }),
  z.object({ code: z.literal('fewer-strands'), asked: z.int() }),
  z.object({ code: z.literal('no-years'), obstacle: obstacleSchema }),
  /** A sentence from a project of format 1 or 2 that was not recognised. */
  z.object({ code: z.literal('as-written'), text: z.string() }),
]);

/** Why no years can be estimated. */
export type Obstacle = z.infer<typeof obstacleSchema>;
export type RunRemark = z.infer<typeof runRemarkSchema>;

export function obstacleText(obstacle: Obstacle): Phrase {
  if (obstacle.code !== 'few-dates') return message(`engine-${obstacle.code}`);
  const few = message('engine-few-dates', { dated: obstacle.dated, needed: obstacle.needed });
  return obstacle.hasOpenDates ? joined([few, message('engine-open-dates')]) : few;
}

export function remarkText(remark: RunRemark): Phrase {
  switch (remark.code) {
    case 'lost-pins': {
      const more = remark.more > 0 ? [message('more', { count: remark.more })] : [];
      return message('engine-lost-pins', { labels: listed([...remark.labels.map(quoted), ...more], Infinity) });
    }
    case 'small-stage':
      return message('engine-small-stage', { least: remark.least });
    case 'fewer-strands':
      return message('engine-fewer-strands', { asked: remark.asked });
    case 'no-years':
      return message('engine-no-years', { obstacle: obstacleText(remark.obstacle) });
    case 'as-written':
      return remark.text;
    default:
      return message(`engine-${remark.code}`);
  }
}
