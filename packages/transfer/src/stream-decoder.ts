/** Far below the 2 GiB at which Safari's decoder fails, since a new one costs next to nothing. */
const BYTES_PER_DECODER = 4 * 1024 * 1024;

/**
 * Decodes a stream of any length. In Safari 16 to 18.4 a `TextDecoder` throws once it has decoded 2 GiB in its life
 * (WebKit bug 280593), so this one is replaced from time to time, between two characters.
 */
export class StreamDecoder {
  private decoder: TextDecoder;
  private decoded = 0;

  constructor(
    label: string,
    private readonly fatal = false,
  ) {
    this.decoder = new TextDecoder(label, { fatal });
  }

  get encoding(): string {
    return this.decoder.encoding;
  }

  /** No chunk means the end of the stream. */
  decode(chunk?: Uint8Array): string {
    if (!chunk) return this.decoder.decode();
    let text = '';
    let at = 0;
    // ISO-2022-JP has modes that outlast a character, and a new decoder would forget them.
    while (this.decoded >= BYTES_PER_DECODER && this.encoding !== 'iso-2022-jp' && at < chunk.length) {
      const piece = this.decoder.decode(chunk.subarray(at, ++at), { stream: true });
      text += piece;
      // Without a whole character the decoder holds bytes. So it may after a broken one, whose last byte starts the next.
      if (piece === '' || piece.endsWith('\ufffd')) continue;
      this.decoder = new TextDecoder(this.encoding, { fatal: this.fatal, ignoreBOM: true });
      this.decoded = 0;
    }
    this.decoded += chunk.length - at;
    return text + this.decoder.decode(chunk.subarray(at), { stream: true });
  }
}
