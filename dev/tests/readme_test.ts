import { assert, assertEquals, assertMatch } from "jsr:@std/assert@1.0.19";
import { parse } from "../../main.ts";
import { piped, ROOT, segclock, test } from "../rig/command.ts";

const manual = async () => ({
  readme: await Deno.readTextFile(`${ROOT}README.md`),
  help: (await piped(segclock(["--help"]))).out,
});

test("the README's options are those of --help", async () => {
  const { readme, help } = await manual();
  const documented = readme.match(/^\| `-[^|]*/gm)!.join("").match(
    /(?<=`)-[^`]*/g,
  );
  assertEquals(documented, help.match(/(?<=^ +)-\S.*?(?= {2})/gm));
});

test("the examples in both are valid command lines", async () => {
  for (const text of Object.values(await manual())) {
    const examples = text.match(/(?<=(?:^ {0,2}|&& )segclock )[^&\n]+/gm)!;
    assert(examples.length >= 3);
    for (const line of examples) parse(line.trim().split(" "), Date.now());
  }
});

test("the help says what a bare number means", async () => {
  const help = (await manual()).help.replaceAll("\n", " ");
  assertMatch(help, /bare number is seconds.* pomodoro's lengths are minutes/);
});

test("both say that + snoozes", async () => {
  for (const text of Object.values(await manual())) {
    assertMatch(text, /\+.* snooze/);
  }
});

test("both say what --wait does with --overtime", async () => {
  for (const text of Object.values(await manual())) {
    assertMatch(text, /--wait.*every step counts on\spast zero/);
  }
});

test("in both, the New Year's example has an alarm", async () => {
  for (const text of Object.values(await manual())) {
    assertMatch(text, /segclock until new year --alarm/);
  }
});

test("neither shows hex with a #, which a shell takes for a comment", async () => {
  for (const text of Object.values(await manual())) {
    assertEquals(text.match(/#?ff8800/g)?.filter((hex) => hex[0] === "#"), []);
  }
});
