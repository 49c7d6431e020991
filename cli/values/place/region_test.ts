import { assert, assertEquals, assertThrows } from "jsr:@std/assert@1.0.19";
import cityTimezones from "npm:city-timezones@1.3.4";
import { refusalCheck } from "../../../dev/rig/refusals.ts";
import { cityOf, fullZoneName } from "../../time/format.ts";
import { offsetAt } from "../../time/wall_time.ts";
import { normalize } from "../normalize.ts";
import { isReadable, LONGEST_MESSAGE, readAs, UsageError } from "../refusal.ts";
import { CITIES } from "./cities.ts";
import { isCity } from "./find_place.ts";
import { findZone, readZone } from "./read_zone.ts";
import { STATES } from "./states.ts";

const refused = refusalCheck("--zone", readZone);

/** With April and October, when not all have changed their clocks. */
function offsetsOf(id?: string) {
  return ["01-15", "04-10", "07-15", "10-28"]
    .map((day) => offsetAt(Date.parse(`2027-${day}`), { id })).join();
}

Deno.test("a city is read with its country, state or province", () => {
  for (
    const [id, shown, ...forms] of [
      ["Europe/Paris", "Paris", "Paris, France", "paris france", "Paris,FR"],
      ["Europe/Paris", "Nice", "Nice, France"],
      ["Europe/London", "London", "London, UK", "London, England", "London GB"],
      ["Europe/London", "Belfast", "Belfast, Northern Ireland"],
      ["Europe/Vienna", "Vienna", "Vienna, AT", "Vienna AT"],
      ["Europe/Istanbul", "Istanbul", "Istanbul, Turkey", "Istanbul, Türkiye"],
      ["America/Denver", "Denver", "Denver, United States of America"],
      ["Australia/Sydney", "Sydney", "Sydney, Australia"],
      ["Asia/Kolkata", "Mumbai", "Mumbai, IN", "Asia/Mumbai, IN"],
      ["Asia/Kolkata", "Kolkata", "Kolkata, India"],
      ["Asia/Kolkata", "India", "India, IN"],
      ["Asia/Tbilisi", "Tbilisi", "Tbilisi, Georgia"],
      ["America/New_York", "Atlanta", "Atlanta, Georgia", "Atlanta, GA"],
      ["America/New_York", "Buffalo", "Buffalo, New York"],
      ["America/New_York", "NYC", "NYC, NY"],
      ["America/New_York", "Indianapolis", "Indianapolis, IN"],
      ["America/Chicago", "Austin", "Austin, TX", "Austin, Texas, USA"],
      ["America/Denver", "Albuquerque", "Albuquerque, New Mexico"],
      ["America/Los_Angeles", "San Francisco", "San Francisco, CA"],
      ["America/Vancouver", "Vancouver", "Vancouver, CA", "Vancouver, B.C."],
      ["America/Toronto", "Toronto", "Toronto, ON", "America/Toronto, ON"],
      ["America/Toronto", "Montreal", "Montréal, Québec"],
      ["America/Halifax", "Halifax", "Halifax, NS", "Halifax, AT"],
      // These keep the one time of a country that their zone is not in.
      ["Asia/Saigon", "Hanoi", "Hanoi, Vietnam", "Hanoi, VN"],
      ["Europe/Bucharest", "Alexandria", "Alexandria, Romania"],
      // These do not keep the time of their state.
      ["America/Denver", "El Paso", "El Paso, TX"],
      ["America/Chicago", "Knox, Indiana", "Knox, IN"],
      ["America/Chicago", "Tell City", "Tell City, Indiana"],
      ["America/Atikokan", "Atikokan", "Atikokan, ON"],
      ["America/Winnipeg", "Rainy River", "Rainy River, ON"],
      // Each city of a name is tried.
      [
        "America/New_York",
        "Portland, Maine",
        "Portland, ME",
        "Portland, Maine",
      ],
      [
        "America/Los_Angeles",
        "Portland, Oregon",
        "Portland, OR",
        "Portland US",
      ],
      ["America/Chicago", "Birmingham, Alabama", "Birmingham, AL"],
      ["America/Toronto", "Kingston, Ontario", "Kingston, ON"],
      ["America/Puerto_Rico", "San Juan, Puerto Rico", "San Juan, PR"],
      ["America/Cordoba", "San Juan, Argentina", "San Juan, Argentina"],
    ]
  ) {
    for (const form of forms) {
      const zone = readZone(form);
      assertEquals(
        [offsetsOf(zone.id), fullZoneName(zone)],
        [offsetsOf(id), shown],
        form,
      );
    }
  }
});

Deno.test("a region that does not bear the city out is refused", () => {
  for (
    const form of [
      "Paris, CA",
      "London, ON, Canada",
      "Paris, TX",
      "Vancouver, WA",
      "Vancouver, Washington",
      "Athens, Georgia",
      "Sydney, Canada",
      "Springfield, IL",
      "Havana, FL",
      // The Vatican, Montenegro, Albania and Panama keep these cities' time.
      "Vienna, VA",
      "Paris, ME",
      "Florence, AL",
      "Lima, PA",
      // These are not cities.
      "Central America",
      "Central Florida",
      "Eastern Canada",
      "Mountain, US",
      "Pacific, CA",
      "Christmas, Thailand",
    ]
  ) {
    refused(form, "name a larger city nearby");
  }
});

Deno.test("a refusal says which zone the city is in, and not what other words mean", () => {
  for (
    const [form, city, id] of [
      ["Adelaide, SA", "Adelaide", "Australia/Adelaide"],
      ["Perth, WA", "Perth", "Australia/Perth"],
      ["London, ON", "London", "Europe/London"],
      ["Manchester, NH", "Manchester", "Europe/London"],
      ["Manchester, CT", "Manchester", "Europe/London"],
      ["Sydney, NSW", "Sydney", "Australia/Sydney"],
      ["Melbourne, Victoria", "Melbourne", "Australia/Melbourne"],
      ["Munich, Bavaria", "Munich", "Europe/Berlin"],
      ["Munich, Bavaria, Germany", "Munich", "Europe/Berlin"],
      ["Frankfurt am Main", "Frankfurt", "Europe/Berlin"],
      ["Panama City Beach", "Panama City", "America/Panama"],
      ["New York, EST", "New York", "America/New_York"],
    ]
  ) {
    refused(
      form,
      `: use "${city}" alone if you mean ${id}, or else name a larger city nearby`,
    );
    assertEquals(readZone(city).id, id);
  }
  refused(
    "Smallville, KS",
    ": no such city is known, so name it in English, or name a larger city nearby",
  );
});

Deno.test("every city, named as its refusal says, is in the zone that it names", () => {
  const cities = [
    ...Object.values(CITIES).flat(),
    ...Intl.supportedValuesOf("timeZone").map(cityOf),
  ].filter((city) => isCity(city) && !city.includes(","));
  assert(cities.length > 600);
  for (const city of cities) {
    const { message } = assertThrows(
      () => readAs("--zone", `${city}, Upper Side`, readZone),
      UsageError,
    );
    const [, alone, id] = /use "(.+)"(?: alone)? if you mean (\S+),/.exec(
      message,
    )!;
    assertEquals(offsetsOf(readZone(alone).id), offsetsOf(id), message);
    assertEquals(
      offsetsOf(findZone(normalize(city))!.id),
      offsetsOf(id),
      message,
    );
    assert(message.length <= LONGEST_MESSAGE, message);
  }
});

Deno.test("a withdrawn code is no country, but the country that had it is", () => {
  for (const form of ["Moscow, SU", "Berlin, DD", "Belgrade, YU"]) {
    refused(form, "alone if you mean");
  }
  for (
    const [city, country] of [
      ["London", "UK"],
      ["Berlin", "Germany"],
      ["Saigon", "Vietnam"],
      ["Belgrade", "Serbia"],
      ["Moscow", "Russia"],
      ["Efate", "Vanuatu"],
      ["Harare", "Zimbabwe"],
      ["Aden", "Yemen"],
    ]
  ) {
    assertEquals(readZone(`${city}, ${country}`), readZone(city));
  }
});

Deno.test("a list is told to give each place its own -z", () => {
  for (
    const list of [
      "London,Tokyo",
      "London, Tokyo",
      "London, Tokyo, Paris",
      "Berlin,Munich,Tokyo",
      "Berlin,Paris",
      "ET,CT",
      "local,UTC",
      "London,New York",
      "Toronto,New York",
      "Japan,Korea",
    ]
  ) {
    refused(list, "give each place its own -z");
  }
});

interface City {
  city: string;
  province: string;
  country: string;
  iso2: string;
  state_ansi?: string;
  pop: number;
  timezone: string;
}

const WORLD = (cityTimezones.cityMapping as City[])
  .filter(({ timezone }) => timezone);

Deno.test("each state has its two letters, and the time of most of its people", () => {
  const checked = new Set<string>();
  for (const [country, statesByZone] of Object.entries(STATES)) {
    for (const [id, states] of Object.entries(statesByZone)) {
      for (const [code, name] of Object.entries(states)) {
        const cities = WORLD.filter(({ iso2, province }) =>
          iso2 === country && province.replace("é", "e") === name
        );
        if (cities.length === 0) continue;
        const people = new Map<string, number>();
        for (const { timezone, pop } of cities) {
          const time = offsetsOf(timezone);
          people.set(time, (people.get(time) ?? 0) + pop);
        }
        const most = Math.max(...people.values());
        assertEquals(people.get(offsetsOf(id)), most, name);
        // The package has the letters of the 50 states only.
        assertEquals(code, cities[0].state_ansi ?? code, name);
        checked.add(name);
      }
    }
  }
  // 50 states and DC, 10 provinces and 3 territories.
  assertEquals(checked.size, 64);
});

/** The package has old zones for the first two, and only Utah's Monticello. */
const NOT_COMPARABLE = ["Punta Arenas", "Ciudad Juárez", "Monticello"];

Deno.test("no city of the world, with its region, is read as another's time", () => {
  const namesakes = Map.groupBy(WORLD, ({ city }) => city);
  const wrong: string[] = [];
  let read = 0;
  for (const [name, cities] of namesakes) {
    if (NOT_COMPARABLE.includes(name)) continue;
    if (!isCity(name.replaceAll(" ", "_"))) continue;
    const regionsOf = ({ country, iso2, province, state_ansi }: City) =>
      iso2 in STATES ? [country, iso2, province, state_ansi] : [country, iso2];
    for (const region of new Set(cities.flatMap(regionsOf))) {
      const form = `${name}, ${region}`;
      if (!region || !isReadable(() => readZone(form))) continue;
      read++;
      const offsets = offsetsOf(readZone(form).id);
      const isRight = cities.some((city) =>
        regionsOf(city).includes(region) && offsetsOf(city.timezone) === offsets
      );
      if (!isRight) wrong.push(form);
    }
  }
  assertEquals(wrong, []);
  assert(read > 1000, `only ${read} were read`);
});

Deno.test("a state or province is refused with the zone of most of its people", () => {
  const alsoOtherPlaces = ["Georgia", "New York", "Quebec", "Washington"];
  for (const statesByZone of Object.values(STATES)) {
    for (const [id, names] of Object.entries(statesByZone)) {
      for (const name of Object.values(names)) {
        if (alsoOtherPlaces.includes(name)) assert(findZone(normalize(name)));
        else refused(name, `${id}, so use that zone, or name a large city`);
      }
    }
  }
  assertEquals(readZone("Georgia, Caucasus").id, "Asia/Tbilisi");
  assertEquals(readZone("Washington").id, "America/New_York");
});

Deno.test("a city may have three regions, and no more", () => {
  assertEquals(readZone("Toronto, Ontario, Canada, CA").id, "America/Toronto");
  refused("Toronto ON ON ON ON", 'use "Toronto" alone');
});
