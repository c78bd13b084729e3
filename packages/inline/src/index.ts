export { inlineConnector } from './inline-connector';
