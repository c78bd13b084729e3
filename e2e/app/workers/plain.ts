import { serve } from 'varve/worker';
import { chosenRelease } from '../releases.ts';

serve(chosenRelease());
