import { app } from './demo/app.ts';
import { test } from './demo/atlas.ts';
import { browsing } from './demo/browsing.ts';
import { details } from './demo/details.ts';
import { files } from './demo/files.ts';
import { firstVisit } from './demo/first-visit.ts';
import { inspecting } from './demo/inspecting.ts';
import { migration } from './demo/migration.ts';
import { trips } from './demo/trips.ts';
import { trust } from './demo/trust.ts';

// One person's visit, in order: each test starts where the last one ended.
test.describe.configure({ mode: 'serial' });

test.describe('first visit', firstVisit);
test.describe('browsing', browsing);
test.describe('trips', trips);
test.describe('files', files);
test.describe('inspecting', inspecting);
test.describe('other devices', trust);
test.describe('details', details);
test.describe('app', app);
test.describe('migration', migration);
