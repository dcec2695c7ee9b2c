// The process of one project file. It is a small bundle of its own, so that it starts quickly.
import { Keeper } from '../../projects/store/keeper';
import { serve } from './serve';

serve(new Keeper());
