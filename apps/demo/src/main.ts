import { startCityList } from './ui/city-list';
import { startEditor } from './ui/editor';
import { startIndexBuilds } from './ui/index-builds';
import { startLoader } from './ui/loader';
import { startMigrateAll } from './ui/migrate-all';
import { startNotice } from './ui/notice';
import { startReset } from './ui/reset';
import { startUpgrade } from './ui/upgrade';
import { startVersionBar } from './ui/version-bar';

startNotice();
startLoader();
startCityList(startEditor());
startVersionBar();
startUpgrade();
startMigrateAll();
startIndexBuilds();
startReset();
