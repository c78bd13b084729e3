declare module 'virtual:worker-kit' {
  const code: string;
  export default code;
}
