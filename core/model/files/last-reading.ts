import * as z from 'zod';
import { importOptionsSchema } from './imported';

/** How the project's table was last read from a file, so that a corrected one can be read alike. */
export const lastReadingSchema = z.object({ options: importOptionsSchema });

export type LastReading = z.infer<typeof lastReadingSchema>;
