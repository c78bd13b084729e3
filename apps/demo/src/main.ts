import { startFiles } from './data/files';
import { startImportPlaces } from './data/import-places';
import { startReset } from './data/reset';
import { startTripSync } from './data/sync';
import { startSyncSettings } from './data/sync-settings';
import { open } from './database/db';
import { startWorldMap } from './map/world-map';
import { startIndexBuilds } from './migration/index-builds';
import { startMigrateAll } from './migration/migrate-all';
import { startUpgrade } from './migration/upgrade';
import { startVersionBar } from './migration/version-bar';
import { startCityEditor } from './place/city-editor';
import { startPlacePanel } from './place/place-panel';
import { startPlaceTrips } from './place/place-trips';
import { startSimilarPlaces } from './place/similar-places';
import { startCityList } from './search/city-list';
import { startSearchForm } from './search/search-form';
import { ignoreDoubleClicks } from './shell/elements';
import { startInspect } from './shell/inspect';
import { startLoader } from './shell/loader';
import { showError, startNotice } from './shell/notice';
import { startPwa } from './shell/pwa';
import { startRouter } from './shell/route';
import { startTasks } from './shell/task';
import { startUndo } from './shell/undo';
import { startConflicts } from './trips/conflicts';
import { startPhotos } from './trips/photos';
import { startTripEditor } from './trips/trip-editor';
import { startTripList } from './trips/trip-list';

open().catch(showError);

ignoreDoubleClicks();
startRouter();
startTasks();
startUndo();
startNotice();
startLoader();
startPwa();
startInspect();

startSearchForm();
startCityList();
startWorldMap();

startPlacePanel();
startCityEditor();
startSimilarPlaces();
startPlaceTrips();

startTripList();
startTripEditor();
startPhotos();
startConflicts();

startVersionBar();
startUpgrade();
startMigrateAll();
startIndexBuilds();

startFiles();
startImportPlaces();
startSyncSettings();
startTripSync();
startReset();
