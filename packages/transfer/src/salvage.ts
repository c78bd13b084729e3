import { salvageOf } from '@varve/client';
import { hasCode } from '@varve/document';
import type { AnswerTo, OpenOptions, Request, Transport } from '@varve/protocol';

/** A first call that has been answered, and the connection that answered it. */
export interface Begun<Answer> {
  readonly transport: Transport;
  readonly answer: Answer;
  /** Closes the connection, if it was made for this. */
  end(): Promise<void>;
}

/** Makes a first call. If the database is too damaged to open, and `mode` is given, a second worker salvages it. */
export async function begin<Asked extends Request>(
  transport: Transport,
  request: Asked,
  mode: OpenOptions['salvage'],
): Promise<Begun<AnswerTo<Asked>>> {
  try {
    return { transport, answer: await transport.call(request), end: async () => undefined };
  } catch (error) {
    const salvage = mode && hasCode(error, 'corrupt') && salvageOf(transport, mode);
    if (!salvage) throw error;
    const answer = await salvage.call(request).catch((cause) => salvage.end().then(() => Promise.reject(cause)));
    const end = async (): Promise<void> => {
      await salvage.end();
      // It starts the app's own connection again, and lets its live queries catch up.
      if (mode !== 'read') await transport.call({ kind: 'sync' }).catch(() => undefined);
    };
    return { transport: salvage, answer, end };
  }
}
