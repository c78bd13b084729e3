import { defineSchema } from 'varve/schema';
import { serve } from 'varve/worker';
import { chosenRelease } from '../releases.ts';

/** Matches every value, after keeping the worker busy for so many milliseconds. */
function $takes(_: unknown, milliseconds: number): boolean {
  for (const end = performance.now() + milliseconds; performance.now() < end; );
  return true;
}

serve(defineSchema(chosenRelease().collections, { operators: { $takes } }));
