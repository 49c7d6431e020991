import { assert, assertEquals } from "jsr:@std/assert@1.0.19";
import { parse } from "../main.ts";
import { ignore, piped, ROOT, segclock } from "./command.ts";

const manual = async () => ({
  readme: await Deno.readTextFile(`${ROOT}README.md`),
  help: (await piped(segclock(["--help"]))).out,
});

Deno.test(
  { name: "the README's options are those of --help", ignore },
  async () => {
    const { readme, help } = await manual();
    const documented = readme.match(/^\| `-[^|]*/gm)!.join("").match(
      /(?<=`)-[^`]*/g,
    );
    assertEquals(documented, help.match(/(?<=^ +)-.*?(?= {2})/gm));
  },
);

Deno.test(
  { name: "the examples in both are valid command lines", ignore },
  async () => {
    for (const text of Object.values(await manual())) {
      const examples = text.match(/(?<=^ {0,2}segclock )[^&\n]+/gm)!;
      assert(examples.length >= 3);
      for (const line of examples) parse(line.trim().split(" "), Date.now());
    }
  },
);
