import type { Connector } from '@varve/client';
import { Copier, mapBlobs } from '@varve/document';
import { Endpoint, type Setup } from '@varve/engine';
import { pace } from '@varve/storage';

const copier = /* @__PURE__ */ new Copier('message', 'worker-failed', Infinity, Infinity);

/** What a message to another thread would give. A blob too is a new one there, with no mark of what the engine knew of it. */
function copied<Value>(value: Value): Value {
  const copy = copier.copy(value);
  if (!copier.hasBlobs) return copy;
  const twins = new Map<Blob, Blob>();
  return mapBlobs(copy, (blob) => {
    const { type, name, lastModified } = blob as File;
    const twin =
      twins.get(blob) ??
      (name === undefined ? new Blob([blob], { type }) : new File([blob], name, { type, lastModified }));
    twins.set(blob, twin);
    return twin;
  });
}

/** More steps than the client's own promises take to pass an answer on. */
const STEPS_BETWEEN_MESSAGES = 16;

/** Reaches an engine on this thread by direct calls. */
export function inlineConnector(setup: Setup): Connector {
  return ({ onReady, onEvent }) => {
    let hasEnded = false;
    let line: Promise<unknown> = Promise.resolve();
    /** Answers and events reach the app one by one, as messages would, and never in the middle of the engine's work. */
    const inTurn = <Message>(message: Message): Promise<Message> => {
      const copy = copied(message);
      // Calls on memory wait for nothing real, so a loop of them would never let a timer or a click in.
      const delivered = line.then(() => pace()).then(() => copy);
      line = delivered.then(async () => {
        for (let step = 0; step < STEPS_BETWEEN_MESSAGES; step++) await undefined;
      });
      return delivered;
    };
    const endpoint = new Endpoint(setup, (event) => void inTurn(event).then((copy) => hasEnded || onEvent(copy)));
    onReady({
      open: (options, hungIn) => endpoint.open(options, hungIn).then(inTurn),
      stage: async (request, parcel) => {
        endpoint.stage(request, copied(parcel));
        await pace();
      },
      unstage: async () => endpoint.unstage(),
      call: async (request) => inTurn(await endpoint.call(copied(request))),
      follow: async (changes) => endpoint.follow(copied(changes)),
      changePassword: (current, next) => endpoint.changePassword(current, next).then(inTurn),
      ping: async () => undefined,
      close: (destroyed) => endpoint.close(destroyed),
    });
    return () => {
      hasEnded = true;
      endpoint.stop().catch(() => undefined);
    };
  };
}
