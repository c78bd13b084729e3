import code from 'virtual:released-kit';
import type * as core from 'varve';
import type * as sync from 'varve/sync';
import type * as transfer from 'varve/transfer';
import { scriptUrl } from './environment/browser';

const kit: typeof core & typeof sync & typeof transfer = new Function(`${code}; return globalThis.kit;`)();

/** The package as it was released with format 1: its exports for the page, and the script for its worker. */
export const released = { ...kit, url: scriptUrl(code) };
