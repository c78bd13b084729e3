declare module 'virtual:cities' {
  export const dataset: { readonly url: string; readonly total: number; readonly countries: readonly string[] };
}
