import { tagOf } from '@varve/document';
import { pace } from '@varve/storage';
import { type Bytes, bytesOf, type Source } from '../streams';
import { textOf } from './decode';
import type { ImportFileOptions } from './import-options';
import { lookAhead } from './look-ahead';

/** Characters of a stream that are held back to learn how its columns are spelt. */
const STREAM_SURVEY = 4 * 1024 * 1024;

export type Texts = AsyncGenerator<string>;

/** A file's text, which may be surveyed before it is read. */
export class FileText {
  encoding = 'utf-8';
  private readonly opened: AsyncGenerator<Bytes>[] = [];
  /** The part of the progress that the present pass stands for. It has none until the format is known. */
  private share: readonly [from: number, to: number] | undefined;

  constructor(
    private readonly source: Source,
    private readonly options: ImportFileOptions,
  ) {}

  open(): Texts {
    const { signal, onProgress, encoding } = this.options;
    const bytes = bytesOf(this.source, {
      signal,
      onProgress: ({ phase, done, total }) => {
        const { share } = this;
        if (total === undefined) onProgress?.({ phase, done, total });
        else if (share)
          onProgress?.({ phase, done: Math.floor(share[0] * total + (share[1] - share[0]) * done), total });
      },
    });
    this.opened.push(bytes);
    return textOf(bytes, encoding, (label) => {
      this.encoding = label;
    });
  }

  /** Says that the next pass is the last. */
  beginReading(): void {
    this.share = [this.share?.[1] ?? 0, 1];
  }

  /** Lets `survey` read the text, or the start of a stream, and then gives the text from its beginning. */
  async surveyed(texts: Texts, survey: (texts: Texts) => Promise<void>, weight = 0.5): Promise<Texts> {
    if (tagOf(this.source) !== 'ReadableStream') {
      const from = this.share?.[1] ?? 0;
      this.share = [from, from + (1 - from) * weight];
      await survey(texts);
      return this.open();
    }
    const { head, all } = await lookAhead(texts, STREAM_SURVEY);
    const cutOff = new Error('A row that is cut off must not be surveyed.');
    async function* start(): Texts {
      for (const text of head) {
        yield text;
        await pace();
      }
      if (head.reduce((sum, text) => sum + text.length, 0) >= STREAM_SURVEY) throw cutOff;
    }
    await survey(start()).catch((error) => error === cutOff || Promise.reject(error));
    return all;
  }

  async close(): Promise<void> {
    for (const bytes of this.opened) await bytes.return(undefined);
  }
}
