export { connectInline, type InlineOptions } from './connect-inline';
