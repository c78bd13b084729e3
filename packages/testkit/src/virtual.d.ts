declare module 'virtual:worker-kit' {
  const code: string;
  export default code;
}

declare module 'virtual:released-kit' {
  const code: string;
  export default code;
}
