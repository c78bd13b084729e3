import type { City } from '../city';

self.onmessage = ({ data }: MessageEvent<City[] | number>) => {
  const opening = indexedDB.open('bare');
  opening.onupgradeneeded = () => opening.result.createObjectStore('cities', { keyPath: 'cityId' });
  opening.onsuccess = () => {
    const isRead = typeof data === 'number';
    const cities = opening.result.transaction('cities', isRead ? 'readonly' : 'readwrite').objectStore('cities');
    if (isRead) {
      const request = cities.getAll(null, data);
      request.onsuccess = () => postMessage(request.result);
    } else {
      for (const city of data) cities.put(city);
      cities.transaction.oncomplete = () => postMessage(undefined);
    }
  };
};
