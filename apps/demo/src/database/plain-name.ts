import { fold } from 'varve/text';

/** A name as it is sorted, and found by its first letter: Łódź under L, and 's-Hertogenbosch under S. */
export function plainName(name: string): string {
  return fold(name).replace(/^[^\p{L}\p{N}]+|'/gu, '');
}
