// Builds the npm package: `deno task package [FOLDER]`. Deno runs no TypeScript from node_modules, so it holds
// JavaScript with declarations, and a launcher that starts it with the Deno that the package depends on.
import { dirname, join, resolve } from "node:path";
import manifest from "../deno.json" with { type: "json" };

const ROOT = dirname(import.meta.dirname!);
const TEXT_IMPORT = /(from "\.[^"]+)" with \{ type: "text" \}/g;

function* filesIn(root: string, path: string): Generator<string> {
  if (Deno.statSync(join(root, path)).isFile) return yield path;
  for (const { name } of Deno.readDirSync(join(root, path))) yield* filesIn(root, `${path}/${name}`);
}

function write(path: string, text: string): void {
  Deno.mkdirSync(dirname(path), { recursive: true });
  Deno.writeTextFileSync(path, text);
}

function run(command: string, args: string[], cwd: string): void {
  const { success } = new Deno.Command(command, { args, cwd, stdout: "inherit", stderr: "inherit" }).outputSync();
  if (!success) throw new Error(`${command} ${args[0]} failed.`);
}

/** Copies the source, with each file that is imported as text made a module. Returns every module and its text. */
function stageSource(folder: string): Map<string, string> {
  const modules = new Map<string, string>();
  for (const path of ["mod.ts", ...filesIn(ROOT, "lib")]) {
    const text = Deno.readTextFileSync(join(ROOT, path));
    for (const [, opening] of text.matchAll(TEXT_IMPORT)) {
      const asset = join(dirname(path), opening.slice('from "'.length));
      const content = JSON.stringify(Deno.readTextFileSync(join(ROOT, asset)));
      modules.set(`${asset}.text.ts`, `export default ${content} as string;\n`);
    }
    modules.set(path, text.replace(TEXT_IMPORT, '$1.text.ts"'));
  }
  for (const [path, text] of modules) write(join(folder, path), text);
  // Unlike `deno check`, `deno transpile` looks for faults in the libraries' own declarations.
  const compilerOptions = { ...manifest.compilerOptions, skipLibCheck: true };
  write(join(folder, "deno.json"), JSON.stringify({ ...manifest, compilerOptions }));
  Deno.copyFileSync(join(ROOT, "deno.lock"), join(folder, "deno.lock"));
  return modules;
}

/** The libraries that the source imports, at the versions that it is tested with. */
function dependencies(source: string): Record<string, string> {
  const used = Object.entries(manifest.imports).filter(([name]) =>
    new RegExp(`(from |import\\()"${name}["/]`).test(source)
  );
  return Object.fromEntries(used.map(([name, specifier]) => [name, specifier.split("@").at(-1)!]));
}

function build(work: string, destination: string): void {
  const source = join(work, "source");
  const out = join(work, "package");
  const modules = stageSource(source);
  run(Deno.execPath(), ["transpile", "--quiet", "--declaration", "--outdir", out, ...modules.keys()], source);
  for (const path of filesIn(out, ".")) {
    write(join(out, path), Deno.readTextFileSync(join(out, path)).replace(/("\.\.?\/[\w./]+)\.ts"/g, '$1.js"'));
  }
  for (const path of ["README.md", ...filesIn(ROOT, "docs"), ...filesIn(ROOT, "templates")]) {
    Deno.mkdirSync(dirname(join(out, path)), { recursive: true });
    Deno.copyFileSync(join(ROOT, path), join(out, path));
  }
  Deno.copyFileSync(join(ROOT, ".ci/launcher.js"), join(out, "bathtub.js"));
  const { name, version } = manifest;
  write(join(out, "deno.json"), JSON.stringify({ version }));
  const description = "Turns life-test data into a reliability report.";
  const contents = {
    type: "module",
    bin: { bathtub: "bathtub.js" },
    exports: { types: "./mod.d.ts", default: "./mod.js" },
    dependencies: { ...dependencies([...modules.values()].join("\n")), deno: Deno.version.deno },
  };
  write(join(out, "package.json"), JSON.stringify({ name, version, description, ...contents }, null, 2));
  Deno.mkdirSync(destination, { recursive: true });
  run("npm", ["pack", "--loglevel=warn", "--pack-destination", destination], out);
}

const work = Deno.makeTempDirSync({ prefix: "bathtub-package-" });
try {
  build(work, resolve(Deno.args[0] ?? join(ROOT, "dist")));
} finally {
  Deno.removeSync(work, { recursive: true });
}
