export { checkedPull, checkedPush } from './remote/checks';
export type { LocalChange, PushResult, Remote, RemoteDocument, Revision } from './remote/contract';
