/** `dev/deno`, with a `deno` and an `npm` on the PATH that only take notes. */
import { assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { piped, ROOT, test } from "../rig/command.ts";

const MAP = `--import-map ${ROOT}dev/import_map.json`;
const DENO = `#!/bin/sh
if [ "$1" = cache ]; then echo asked >>"$HOME/notes"; exit "$JSR_STATUS"; fi
echo "$*"; exit 7`;
const NPM = `#!/bin/sh
echo "npm $5" >>"$HOME/notes"
mkdir -p "$4/node_modules/@deno/any" && cp "$HOME/fake" "$4/node_modules/@deno/any/deno"`;
const NPM_WRAPPER = "#!/usr/bin/env node\n";

/** Runs the launcher through links on each line, on a new machine. */
async function launch(
  lines: string[],
  env: Record<string, string>,
  installed: string | null = DENO,
) {
  const home = await Deno.makeTempDir({ prefix: "segclock test " });
  try {
    await Deno.writeTextFile(`${home}/notes`, "");
    const programs = { deno: installed, fake: DENO, npm: NPM };
    for (const [name, text] of Object.entries(programs)) {
      if (text) {
        await Deno.writeTextFile(`${home}/${name}`, text, { mode: 0o755 });
      }
    }
    await Deno.symlink(`${ROOT}dev/deno`, `${home}/absolute`);
    await Deno.symlink("absolute", `${home}/relative`);
    const link =
      'for t in dirname readlink mkdir cp timeout; do ln -s "$(command -v $t)" "$0"; done';
    await piped(["sh", "-c", link, home]);
    const machine = {
      PATH: home,
      HOME: home,
      XDG_CACHE_HOME: "",
      NO_JSR: "",
      ...env,
    };
    const results = [];
    for (const line of lines) {
      results.push(
        await piped([`${home}/relative`, ...line.split(" ")], machine, "/"),
      );
    }
    return { results, notes: await Deno.readTextFile(`${home}/notes`) };
  } finally {
    await Deno.remove(home, { recursive: true });
  }
}

test("with JSR the launcher changes nothing", async () => {
  const { results } = await launch(["run main.ts -d"], { JSR_STATUS: "0" });
  assertEquals(results, [{ code: 7, out: "run main.ts -d\n", err: "" }]);
});

test("without JSR it adds the map and says so", async () => {
  const { results: [{ out, err }] } = await launch(["test -A"], {
    JSR_STATUS: "1",
  });
  assertEquals(out, `test ${MAP} -A\n`);
  assertMatch(err, /^dev\/deno: JSR cannot be reached.*\n$/);
});

test("NO_JSR=1 adds the map, where it belongs, without trying", async () => {
  const lines = ["run main.ts", "fmt --check", "test --import-map=mine"];
  const { results, notes } = await launch(lines, { NO_JSR: "1" });
  assertEquals(results.map(({ out, err }) => out.trim() + err), [
    `run ${MAP} main.ts`,
    ...lines.slice(1),
  ]);
  assertEquals(notes, "");
});

test("with no Deno, or only npm's wrapper, it gets a pinned one, once", async () => {
  for (const installed of [null, NPM_WRAPPER]) {
    const { results, notes } = await launch(["-V", "-V"], {}, installed);
    assertEquals(results.map(({ out }) => out), ["-V\n", "-V\n"]);
    assertMatch(notes, /^npm deno@\d+\.\d+\.\d+\n$/);
  }
});
