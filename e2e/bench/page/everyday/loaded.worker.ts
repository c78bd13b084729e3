import { serve } from 'varve/worker';
import { schemas } from '../peers/varve-schemas';
import './bare.worker';

// The bare worker, with all of Varve's code loaded beside it and never called.
Object.assign(self, { serve, schema: schemas.base() });
