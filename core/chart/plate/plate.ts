import { together, type ChartInput, type Drawing } from '../drawing';

export function plateChart(_: ChartInput): Drawing {
  return together();
}
