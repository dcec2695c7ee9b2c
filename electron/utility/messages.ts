import type { AppEvent, Outcome } from '../bridge';

export interface JobRequest<Api> {
  id: number;
  name: keyof Api;
  args: unknown[];
}

export type JobReply = { event: AppEvent } | { id: number; outcome: Outcome<unknown> };
