// What the bundler makes of the files that the webview imports.
declare module '*.css';

declare module '*.svg' {
  const text: string;
  export default text;
}
