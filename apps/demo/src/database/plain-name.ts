import { fold } from 'varve/text';

/** A name as it is sorted, and found by its first letter: Łódź under L, and 's-Hertogenbosch under S. */
export function plainName(name: string): string {
  // Folding leaves these two letters alone, and they would sort after Z.
  const letters = fold(name).replaceAll('þ', 'th').replaceAll('ə', 'e');
  return letters.replace(/^[^\p{L}\p{N}]+|'/gu, '');
}
