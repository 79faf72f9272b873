import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SOURCE = "kernels/assembly";
const TARGET = "kernels/build";

/** Compiles each kernels/assembly/NAME/index.ts to kernels/build/NAME.ts, which holds it in base64. */
export async function buildKernels(): Promise<void> {
  mkdirSync(TARGET, { recursive: true });
  const files = readdirSync(SOURCE, { recursive: true, encoding: "utf8" });
  const changed = Math.max(...files.map((file) => statSync(join(SOURCE, file)).mtimeMs));
  for (const name of readdirSync(SOURCE)) {
    const [entry, target] = [`${SOURCE}/${name}/index.ts`, `${TARGET}/${name}.ts`];
    if (!existsSync(entry) || (existsSync(target) && statSync(target).mtimeMs > changed)) continue;
    const base64 = Buffer.from(await compile(entry)).toString("base64");
    writeFileSync(target, `export const base64: string = "${base64}";\n`);
  }
}

async function compile(entry: string): Promise<Uint8Array> {
  const { main } = await import("assemblyscript/asc");
  let binary: Uint8Array = new Uint8Array();
  const flags = "-O3 --enable simd --runtime stub --noAssert --use abort= --outFile out.wasm";
  const { error } = await main(
    [entry, ...flags.split(" "), ...(process.env.KERNEL_NAMES ? ["--debug"] : [])],
    {
      stderr: process.stderr,
      // Decorators on functions are not TypeScript, so the source keeps them in comments.
      readFile: (file, folder) => {
        const path = join(folder, file);
        if (!existsSync(path)) return null;
        return readFileSync(path, "utf8").replace(/\/\* (inline|unmanaged) \*\//g, "@$1");
      },
      writeFile: (_file, contents) => {
        if (typeof contents !== "string") binary = contents;
      },
    },
  );
  if (error) throw error;
  return binary;
}
