/** Something the user can put right. Its message names the cause and the way out, and is shown as it is. */
export class Problem extends Error {
  override readonly name = 'Problem';
}

export function messageOf(error: unknown): string {
  if (error instanceof Problem) return error.message;
  return `Something unexpected went wrong: ${error instanceof Error ? error.message : String(error)}`;
}
