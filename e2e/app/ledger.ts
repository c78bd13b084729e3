import * as v from 'valibot';
import { collection, defineSchema } from 'varve/schema';

const Account = v.object({ id: v.number(), balance: v.number() });
const Transfer = v.object({ id: v.number(), from: v.number(), to: v.number(), amount: v.number() });
/** A bulk write replaces every sheet on one shelf, so that the database does not grow. */
const Sheet = v.object({ id: v.string(), shelf: v.string(), bulk: v.number(), text: v.string() });

export type Account = v.InferOutput<typeof Account>;
export type Transfer = v.InferOutput<typeof Transfer>;

export const ledger = defineSchema({
  accounts: collection(Account).index('balance'),
  transfers: collection(Transfer).index('from'),
  sheets: collection(Sheet).index('bulk'),
});
