import type { OptionRules } from '@varve/client';
import { causeOf } from '@varve/document';
import { syncFailed } from '../failures';

export interface HttpOptions {
  /** Headers, or a function that gives them. */
  readonly headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** `include` sends cookies to another origin. */
  readonly credentials?: RequestCredentials;
}

export const isOneOf = (...values: unknown[]): OptionRules[string] => [
  (value) => values.includes(value),
  `one of ${values.join(', ')}`,
];

export const HTTP_RULES: OptionRules = {
  headers: [
    (value) => typeof value === 'function' || typeof value === 'object',
    'headers, or a function that gives them',
  ],
  credentials: /* @__PURE__ */ isOneOf('omit', 'same-origin', 'include'),
};

export function addressOf(url: unknown): string | undefined {
  try {
    const { href, protocol } = new URL(url as string, globalThis.location?.href);
    return typeof url === 'string' && url !== '' && /^https?:$/.test(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}

export async function headersFrom(headers: HttpOptions['headers']): Promise<Record<string, string>> {
  try {
    return Object.fromEntries(new Headers(typeof headers === 'function' ? await headers() : headers));
  } catch (error) {
    throw syncFailed(`The headers could not be had (${causeOf(error)}).`, 401);
  }
}
