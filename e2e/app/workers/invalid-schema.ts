import * as v from 'valibot';
import { collection, defineSchema } from 'varve/schema';
import { serve } from 'varve/worker';

const Note = v.object({ id: v.string() });

serve(defineSchema({ notes: collection(Note).version(3, Note) }));
