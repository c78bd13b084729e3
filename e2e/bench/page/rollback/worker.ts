import type { Schema } from 'varve/schema';
import { serve } from 'varve/worker';
import { schemas } from './schemas';

serve<Schema>(schemas[self.name as keyof typeof schemas]);
