let compiled: Promise<WebAssembly.Module> | undefined;

/** The core, compiled from bytes that travel as JavaScript, so that Node and every bundler find them. */
export function inlineModule(): Promise<WebAssembly.Module> {
  compiled ??= import("#core-base64").then(({ default: base64 }) => {
    const binary = atob(base64);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
    return WebAssembly.compile(bytes);
  });
  return compiled;
}
