export type * from './answers';
export * from './errors';
export * from './parcels';
export type * from './reports';
export * from './requests';
export type * from './row';
export type * from './transfers';
export type * from './wire';
export type * from './write-options';
