import { assertEquals } from "jsr:@std/assert@1.0.19";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { inZone } from "../../time/zone_changes.ts";
import { readMoment } from "./moment.ts";

const THURSDAY = Date.parse("2026-12-24T12:00Z");

const moment = (text: string) =>
  readMoment(text, { now: THURSDAY, home: { id: "UTC" }, side: "future" });

const refused = refusalCheck("time", moment);

function assertSame(rows: Record<string, string>) {
  for (const [text, plain] of Object.entries(rows)) {
    assertEquals(moment(text), moment(plain), text);
  }
}

Deno.test("words in brackets are read as if the brackets were not there", () => {
  assertSame({
    "3pm (ET)": "3pm ET",
    "3pm(ET)": "3pm ET",
    "3pm（ＥＴ）": "3pm ET",
    "5pm (GMT+2)": "5pm GMT+2",
    "3pm (Berlin time) on fri": "3pm Berlin fri",
    "17:00 UTC+2 (Friday)": "17:00 UTC+2 Friday",
    "2027-01-05 (Tokyo)": "2027-01-05 Tokyo",
    "17:00 2027-01-05 (Tokyo)": "17:00 2027-01-05 Tokyo",
  });
  refused("3pm (IST)", "ambiguous");
  refused("fri (AT) 3pm", '"(AT)" is no');
  refused("3pm (ET", '"(ET" is no');
});

Deno.test("after a time and its offset, the name of that zone is dropped", () => {
  assertSame({
    "Fri Jan 15 2027 09:00:00 GMT-0500 (Eastern Standard Time)":
      "2027-01-15 09:00 UTC-5",
    "Fri Jan 15 2027 09:00:00 GMT+0300 (GMT+03:00)": "2027-01-15 09:00 UTC+3",
    "Fri, 15 Jan 2027 09:00:00 -0500 (EST)": "2027-01-15T09:00-05:00",
    "2027-01-15T09:00+01:00 (Europe/Berlin)": "2027-01-15T09:00+01:00",
    "17:00 UTC+3 (East Africa Time)": "17:00 UTC+3",
    "17:00 UTC-7 (Mountain Standard Time (Mexico))": "17:00 UTC-7",
    "17:00 UTC+2 (Athens time)": "17:00 UTC+2",
  });
});

Deno.test("an offset and a zone in brackets must agree on that day, but for a timestamp", () => {
  for (const name of ["PT", "Pacific Time", "Los Angeles"]) {
    refused(`Jul 15 2pm GMT-8 (${name})`, "in brackets is UTC-07:00 then");
    refused(`Jan 15 2pm GMT-7 (${name})`, "in brackets is UTC-08:00 then");
    assertSame({
      [`Jul 15 2pm GMT-7 (${name})`]: "Jul 15 2pm GMT-7",
      [`Jan 15 2pm GMT-8 (${name})`]: "Jan 15 2pm GMT-8",
      [`2027-07-15 14:00:00 GMT-8 (${name})`]: "Jul 15 2pm GMT-8",
    });
  }
  refused("17:00 UTC+2 (Tokyo)", "in brackets is UTC+09:00 then");
  assertSame({
    "Jul 15 2pm GMT-8 (PST)": "Jul 15 2pm GMT-8",
    "Tue, 15 Jun 2027 12:00:00 -0400 (EDT)": "2027-06-15T16:00Z",
  });
});

Deno.test("no other words in brackets are dropped", () => {
  refused("17:00 UTC+2 (next week)", '"next week" is no');
  refused("17:00 UTC+2 (lunch time)", '"lunch" is no');
  refused("17:00 UTC+7 (Christmas)", 'use "christmas" alone');
  refused("Jan 5 UTC+9 (Tokyo)", '"Tokyo" is left over');
  refused("17:00 UTC+2 (Sun Lunch Time)", '"Lunch" is no');
  refused("3pm (India Standard Time)", '"Standard" is no');
});

Deno.test("what Date prints is read, in every zone and in other languages", () => {
  const locales = ["en", "de", "es", "fr", "ja", "ru", "tr", "ar"];
  Intl.supportedValuesOf("timeZone").forEach((timeZone, index) => {
    const time = Date.parse(
      index % 3 ? "2027-01-15T12:00Z" : "2027-07-15T12:00Z",
    );
    const there = inZone(time, timeZone);
    const date = new Date(there.year, there.month - 1, there.day)
      .toDateString();
    const offset = there.offset.replace(":", "");
    for (const locale of ["en", locales[index % locales.length]]) {
      const name =
        new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "long" })
          .formatToParts(time).find(({ type }) => type === "timeZoneName")!
          .value;
      const text = `${date} ${there.toPlainTime()} GMT${offset} (${name})`;
      assertEquals(moment(text).time, time, text);
    }
  });
  const here = new Date("2027-01-15T12:00Z");
  assertEquals(moment(String(here)).time, here.getTime());
});
