import { serve } from 'varve/worker';
import type { Release } from '../peer';
import { schemas } from './varve-schemas';

serve(schemas[self.name as Release]());
