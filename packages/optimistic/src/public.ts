export { optimistic } from './optimistic';
