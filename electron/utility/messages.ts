import type { AppEvent, Outcome } from '../bridge';
import type { Jobs } from './jobs';

export type JobName = keyof Jobs;

export interface JobRequest {
  id: number;
  name: JobName;
  args: unknown[];
}

export type JobReply = { event: AppEvent } | { id: number; outcome: Outcome<unknown> };
