/** Starts a compiled kernel. It runs the same in Node, in a worker and in a browser. */
export function instantiate<Exports>(base64: string): Exports {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as Exports;
}
