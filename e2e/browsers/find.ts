import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

export function chromiumPath(): string | undefined {
  for (const folder of (process.env.PATH ?? '').split(delimiter)) {
    try {
      accessSync(join(folder, 'chromium'), constants.X_OK);
      return join(folder, 'chromium');
    } catch {}
  }
  return undefined;
}
