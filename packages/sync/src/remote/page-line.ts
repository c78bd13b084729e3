import { VarveError } from '@varve/document';
import { fromEnvelope } from '@varve/protocol';
import { randomId } from '@varve/storage';
import type { Answering, Answers, Asking, Question } from './messages';

export type Ask = <Asked extends Question>(question: Asked, signal: AbortSignal) => Promise<Answers[Asked['method']]>;

const waiting = new Map<string, (answer: Answering) => void>();

/** Puts questions to the page. That keeps the time, so each is answered unless its signal fires. */
export function pageLine(emit: (asking: Asking) => void): Ask {
  return (question, signal) =>
    new Promise((resolve, reject) => {
      const asks = randomId();
      const cancel = (): void => {
        if (waiting.delete(asks)) emit({ asks });
        reject(new VarveError('aborted', 'The sync was stopped.'));
      };
      if (signal.aborted) return cancel();
      signal.addEventListener('abort', cancel);
      waiting.set(asks, ({ value, error }) => {
        signal.removeEventListener('abort', cancel);
        if (error) reject(fromEnvelope(error));
        else resolve(value as never);
      });
      emit({ asks, question });
    });
}

export function takeAnswer(answer: Answering): void {
  waiting.get(answer.to)?.(answer);
  waiting.delete(answer.to);
}
