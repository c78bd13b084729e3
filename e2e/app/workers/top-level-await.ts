import { serve } from 'varve/worker';
import { chosenRelease } from '../releases.ts';

// A message that arrives during this wait has no listener, and is lost.
await new Promise((resolve) => setTimeout(resolve, 300));
serve(chosenRelease());
