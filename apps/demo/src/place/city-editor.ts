import type { City } from '../database/city';
import { history } from '../database/db';
import { byId, onClick, onSubmit, whileBusy } from '../shell/elements';
import { inPlainWords } from '../shell/plain-words';
import { openCity$ } from './open-city';

export function startCityEditor(): void {
  const dialog = byId<HTMLDialogElement>('editor');
  const name = byId<HTMLInputElement>('city-name');
  const population = byId<HTMLInputElement>('city-population');
  let edited: City;

  function edit(city: City): void {
    edited = city;
    name.value = city.name;
    population.valueAsNumber = city.population;
    byId('city-document').textContent = JSON.stringify(city, null, 2);
    byId('editor-error').textContent = '';
    dialog.showModal();
  }

  /** Only what the user has changed, since another tab may have changed the rest meanwhile. */
  async function save(): Promise<void> {
    const changes = {
      ...(name.value !== edited.name && { name: name.value }),
      ...(population.valueAsNumber !== edited.population && { population: population.valueAsNumber }),
    };
    byId('save').textContent = 'Saving…';
    try {
      if (Object.keys(changes).length > 0)
        await history.record(`Edited ${edited.name}`, (tx) => tx.cities.update(edited.id, changes));
      dialog.close();
    } catch (error) {
      byId('editor-error').textContent = inPlainWords(error);
    }
    byId('save').textContent = 'Save';
  }

  openCity$.subscribe((city) => {
    byId('edit').onclick = () => city && edit(city);
  });
  onClick('cancel', () => dialog.close());
  onSubmit('editor-form', () => whileBusy(byId('save'), save));
}
