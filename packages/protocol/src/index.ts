export * from './chunks';
export type * from './reports';
export type * from './requests';
export * from './wire';
