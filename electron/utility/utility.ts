import { Jobs } from './jobs';
import { serve, tell } from './serve';

serve(new Jobs(tell));
