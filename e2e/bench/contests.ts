import type { Contest } from './contest';
import { bulkFloor, everyday, firstRows, floors, liveGroups, longList, storageBulk, storageFloors } from './everyday';
import { ownServer } from './own-server';
import { rollback } from './rollback';
import { drift, scale } from './scale';
import { sync } from './sync';
import { text } from './text';
import { vectors } from './vectors';

export const contests: readonly Contest[] = [
  everyday,
  floors,
  bulkFloor,
  storageFloors,
  storageBulk,
  firstRows,
  longList,
  liveGroups,
  rollback,
  scale,
  drift,
  text,
  vectors,
  sync,
  ownServer,
];
