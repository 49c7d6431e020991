import { assertEquals } from "jsr:@std/assert@1.0.19";
import { splitArguments, textsOf } from "./arguments.ts";

Deno.test("a value may begin with a dash where that is clear", () => {
  const valueIn = (...args: string[]) => splitArguments(args).uses[0].value;
  assertEquals(valueIn("--label=--bold"), "--bold");
  assertEquals(valueIn("-l", "-= Tea =-"), "-= Tea =-");
  assertEquals(valueIn("-l", "--bold"), undefined);
});

Deno.test("the offset of an unquoted timestamp is a word, not an option", () => {
  for (
    const line of [
      "since Tue Mar 9 18:01:00 2027 -0300",
      "since Mar 9 18:01:00 -03 2027",
      "since 2027-03-09 18:01:00.123 -10",
      "since 2027-03-09 18:01:00.123 -11",
    ]
  ) {
    const { uses, words } = splitArguments(line.split(" "));
    assertEquals([uses, textsOf(words)], [[], line.split(" ")]);
  }
  assertEquals(textsOf(splitArguments(["until", "5pm", "-0300"]).words), [
    "until",
    "5pm",
  ]);
});

Deno.test("after a timestamp, -12 is still an option, as a typo of --12h", () => {
  const line = ["since", "2027-03-09", "18:01:00"];
  const { uses, words } = splitArguments([...line, "-12"]);
  assertEquals([uses[0]?.typed, textsOf(words)], ["-12", line]);
});
