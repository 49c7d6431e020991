/** Running and installing from a URL, which a server on loopback stands for. */
import { assertEquals } from "jsr:@std/assert@1.0.19";
import { dirname } from "node:path";
import { IMPORT_MAP, piped, ROOT, segclock, test } from "../rig/command.ts";
import { PtyProcess } from "../rig/pty_process.ts";

/** Serves this checkout, under a version that a test can change. */
class Site implements AsyncDisposable {
  version = "1.0.0";
  readonly served: string[] = [];
  readonly #server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    (request) => this.#respond(request),
  );
  readonly origin = `http://127.0.0.1:${this.#server.addr.port}`;
  readonly url = `${this.origin}/main.ts`;

  async #respond({ url }: Request) {
    const file = new URL(url).pathname.slice(1);
    this.served.push(file);
    const source = await Deno.readTextFile(ROOT + file);
    return new Response(
      source.replace(/(?<=^const VERSION = ")[^"]+/m, this.version),
      { headers: { "content-type": "application/typescript" } },
    );
  }

  [Symbol.asyncDispose]() {
    return this.#server.shutdown();
  }
}

/** A user with a cache and installed commands of their own. */
class User implements AsyncDisposable {
  readonly #home = Deno.makeTempDirSync();
  readonly #env = {
    DENO_DIR: `${this.#home}/cache`,
    DENO_INSTALL_ROOT: this.#home,
    DENO_NO_UPDATE_CHECK: "1",
    // The installed command looks for Deno on the PATH.
    PATH: `${dirname(Deno.execPath())}:${Deno.env.get("PATH")}`,
  };

  /** Runs a Deno command that must succeed, with the tests' @std. */
  async deno([command, ...args]: string[], cwd = this.#home) {
    const line = [Deno.execPath(), command, IMPORT_MAP, ...args];
    const result = await piped(line, this.#env, cwd);
    assertEquals(result.code, 0, result.err);
    return result;
  }

  emptyCache() {
    return Deno.remove(this.#env.DENO_DIR, { recursive: true });
  }

  /** What the installed command prints for --version, or else its status. */
  async installedVersion() {
    const line = [`${this.#home}/bin/segclock`, "--version"];
    const { code, out } = await piped(line, this.#env, this.#home);
    return code === 0 ? out.trim() : code;
  }

  [Symbol.asyncDispose]() {
    return Deno.remove(this.#home, { recursive: true });
  }
}

/** The README's lines to install and to upgrade `entry`, after `deno`. */
function linesOfReadme(entry: string) {
  const readme = Deno.readTextFileSync(`${ROOT}README.md`);
  const [flags] = readme.match(/(?<=^deno install ).*(?= main\.ts$)/m)!;
  const [added] = readme.match(/(?<=`)[^`]+(?=`\s+to\s+`deno install`)/)!;
  return {
    install: `install ${flags} ${entry}`.split(" "),
    upgrade: `install ${added} ${flags} ${entry}`.split(" "),
  };
}

test("it runs from a URL, with no permission and no deno.json", async () => {
  await using site = new Site();
  await using app = new PtyProcess(
    segclock(["-u"], ["--no-config", `--reload=${site.origin}/`], site.url),
    { shell: "cd /; exec 2>&1" },
  );
  await app.started();
  await app.ticks();
  app.pty.type("q");
  assertEquals(await app.status(), 0);
  const paths = new Set(site.served.map((file) => file.split("/")[0]));
  assertEquals(paths, new Set(["main.ts", "mod.ts", "cli"]));
});

test("the README's install survives an upgrade, run -r and an emptied cache", async () => {
  await using site = new Site();
  await using user = new User();
  const { install, upgrade } = linesOfReadme(site.url);
  await user.deno(install);
  assertEquals(await user.installedVersion(), "segclock 1.0.0");

  site.version = "2.0.0";
  await user.deno(upgrade);
  assertEquals(await user.installedVersion(), "segclock 2.0.0");

  site.version = "3.0.0";
  await user.deno(["run", "-r", site.url, "--version"]);
  assertEquals(await user.installedVersion(), "segclock 3.0.0");

  site.version = "4.0.0";
  await user.emptyCache();
  assertEquals(await user.installedVersion(), "segclock 4.0.0");
});

test("the README's upgrade mends an install whose lock file is out of date", async () => {
  const FAILED_INTEGRITY_CHECK = 10;
  await using site = new Site();
  await using user = new User();
  await user.deno(["install", "-g", "-n", "segclock", site.url]);
  assertEquals(await user.installedVersion(), "segclock 1.0.0");
  site.version = "2.0.0";
  await user.emptyCache();
  assertEquals(await user.installedVersion(), FAILED_INTEGRITY_CHECK);

  await user.deno(linesOfReadme(site.url).upgrade);
  assertEquals(await user.installedVersion(), "segclock 2.0.0");
  site.version = "3.0.0";
  await user.emptyCache();
  assertEquals(await user.installedVersion(), "segclock 3.0.0");
});

test("in a checkout, the README's install gives no warning", async () => {
  await using user = new User();
  const { err } = await user.deno(linesOfReadme("main.ts").install, ROOT);
  assertEquals(err.match(/warning.*/i), null);
  const { out } = await piped(segclock(["--version"]));
  assertEquals(await user.installedVersion(), out.trim());
});
