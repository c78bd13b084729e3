import type { PlainObject } from '@varve/document';
import type { Meta } from '@varve/schema';

/** A document as the page has it. Nothing in it is ever altered, or handed to the app. */
export interface Copy {
  readonly document: PlainObject;
  /** Only if a query has asked for it. */
  readonly meta?: Meta;
  /** What `include` has added. */
  readonly included?: PlainObject;
  readonly isPending?: boolean;
}

/** Null if there is no such document, and undefined if the page cannot tell. */
export type Known = Copy | null | undefined;
