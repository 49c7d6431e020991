/** Which of our modules may import which, by Deno's own graph of them. */
import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { piped, ROOT, segclock, test } from "../rig/command.ts";

/** What each part may import, beside itself and `mod.ts`. */
const MAY_IMPORT: Record<string, string[]> = {
  "mod.ts": [],
  "cli/time": [],
  "cli/values": ["cli/time"],
  "cli/options": ["cli/time", "cli/values"],
  "cli/modes": ["cli/time", "cli/options"],
  "cli/frames.ts": ["cli/time", "cli/options", "cli/modes"],
  "cli/keyboard.ts": [],
  "cli/escapes.ts": [],
  "cli/outputs.ts": [
    "cli/time",
    "cli/modes",
    "cli/frames.ts",
    "cli/escapes.ts",
  ],
  "cli/loop.ts": ["cli/time", "cli/modes", "cli/outputs.ts"],
};

function partOf(file: string) {
  return file.split("/").slice(0, 2).join("/");
}

/** Each of our files that `main.ts` reaches, and those that it imports. */
async function importsByFile() {
  const [deno, , , importMap] = segclock();
  const { out } = await piped([
    deno,
    "info",
    "--json",
    importMap,
    `${ROOT}main.ts`,
  ]);
  const root = new URL("../..", import.meta.url).href;
  const isOurs = (url: string) =>
    url.startsWith(root) && !url.includes("/dev/stand_ins/");
  const graph = new Map<string, string[]>();
  for (const { specifier, dependencies = [] } of JSON.parse(out).modules) {
    if (!isOurs(specifier)) continue;
    const imports = [];
    for (const { code, type } of dependencies) {
      const url = (code ?? type).specifier;
      if (isOurs(url)) imports.push(url.slice(root.length));
    }
    graph.set(specifier.slice(root.length), imports);
  }
  return graph;
}

test("imports point only up the layers", async () => {
  const graph = await importsByFile();
  graph.delete("main.ts");
  for (const [file, imports] of graph) {
    const allowed = ["mod.ts", partOf(file), ...MAY_IMPORT[partOf(file)]];
    assertEquals(
      imports.filter((other) => !allowed.includes(partOf(other))),
      [],
      file,
    );
  }
  assertEquals(
    new Set(graph.keys().map(partOf)),
    new Set(Object.keys(MAY_IMPORT)),
  );
});

test("no import leads back to its file, not even one of a type", async () => {
  const graph = await importsByFile();
  for (const [file, imports] of graph) {
    const reached = new Set(imports);
    for (const other of reached) {
      graph.get(other)!.forEach((next) => reached.add(next));
    }
    assert(!reached.has(file), file);
  }
});

test("only main.ts and the clocks touch the system", async () => {
  const system =
    /\bDeno\.\w|Date\.now|Temporal\.Now|performance\.|set(Timeout|Interval)/;
  const touching = [...(await importsByFile()).keys()].filter((file) => {
    const code = Deno.readTextFileSync(ROOT + file).replace(
      /\/\*[^]*?\*\/|\/\/ .*/g,
      "",
    );
    return system.test(code);
  });
  assertEquals(new Set(touching.map(partOf)), new Set(["main.ts", "cli/time"]));
});
