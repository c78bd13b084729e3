import { db } from '../db';
import type { City } from '../schema';
import { byId } from './elements';

/** Gives the function that opens the editor on a city. */
export function startEditor(): (city: City) => void {
  const dialog = byId<HTMLDialogElement>('editor');
  const name = byId<HTMLInputElement>('city-name');
  const population = byId<HTMLInputElement>('city-population');
  byId('cancel').addEventListener('click', () => dialog.close());

  async function save(id: number): Promise<void> {
    try {
      await db.cities.update(id, { name: name.value, population: population.valueAsNumber });
      dialog.close();
    } catch (error) {
      byId('editor-error').textContent = (error as Error).message;
    }
  }

  return (city) => {
    name.value = city.name;
    population.valueAsNumber = city.population;
    byId('city-document').textContent = JSON.stringify(city, null, 2);
    byId('editor-error').textContent = '';
    dialog.onsubmit = (event) => {
      event.preventDefault();
      void save(city.id);
    };
    // The row's button may have been replaced since the dialog opened.
    dialog.onclose = () => document.getElementById(`edit-${city.id}`)?.focus();
    dialog.showModal();
  };
}
