/** Refuses a moment that has words which are not its day, time or zone. */
import { keepSameTime } from "../../time/wall_time.ts";
import { normalize } from "../normalize.ts";
import { citiesNamed, isEverydayWord } from "../place/find_place.ts";
import { refuseIfPlaceTypo } from "../place/place_typos.ts";
import { placeNamed } from "../place/read_zone.ts";
import {
  mayBeWeekday,
  refuseUnsureCity,
  splitAtRegion,
} from "../place/region.ts";
import { refuse, refuseOrSuggestCommand } from "../refusal.ts";
import { refuseIfTypo } from "../typos.ts";
import { quoteUnread, unreadWords } from "../unread_words.ts";
import {
  DAY_PATTERNS,
  DAY_WORDS,
  HOLIDAY_ADVICE,
  WEEKDAY_PATTERNS,
} from "./day.ts";
import { isFiller } from "./fillers.ts";
import { TIME_PATTERNS } from "./time_of_day.ts";
import { extract, MOMENT_ADVICE } from "./word_patterns.ts";

const DAYS_AND_TIMES = [...DAY_PATTERNS, ...WEEKDAY_PATTERNS, ...TIME_PATTERNS];

function isDayOrTime(words: string): boolean {
  return DAYS_AND_TIMES.some(({ pattern }) =>
    RegExp(`^(?:${pattern})$`).test(words)
  );
}

/** `christmas` is an island too, but here it is more likely the day. */
function isPlace(words: string): boolean {
  return words !== "christmas" && placeNamed(words) !== undefined;
}

/**
 * Names the date of `next christmas` or `new year tokyo`. Any other word may
 * make it another day, as in `chinese new year` and `day after christmas`.
 */
export function refuseIfHoliday(leftover: string): void {
  const { value: advice, rest } = extract(leftover, HOLIDAY_ADVICE, "DAY");
  if (!advice) return;
  // In `rest`, the marker DAY stands where the holiday was: `next DAY tokyo`.
  const holidayWords = /(?:\b(?:next|last|this) )?DAY +/;
  const others = rest.replace(holidayWords, "").trim();
  const isKnown = !others || (isPlace(others) && !isEverydayWord(others));
  if (isKnown) refuseOrSuggestCommand(advice);
}

/** Refuses a city with a region that does not bear it out: `Paris, TX`. */
function refuseIfCityAndRegion(leftover: string): void {
  const split = splitAtRegion(leftover);
  // For `Berlin Fr`, the advice to use the city alone would lose the day.
  if (!split || mayBeWeekday(split.region)) return;
  const [city] = citiesNamed(split.place);
  if (!city) return;
  // The `ET` of `New York ET` is the city's own time, and not Ethiopia.
  const otherId = placeNamed(split.region.name)?.id;
  if (otherId && keepSameTime([city.id!, otherId])) return;
  refuseUnsureCity(city);
}

/** `12/25/27` or `25.12.27`. */
const SHORT_YEAR_DATE =
  /^(?<first>\d\d?)(?<mark>[-/.])(?<second>\d\d?)\k<mark>\d\d$/;

function hasShortYear(word: string): boolean {
  const date = SHORT_YEAR_DATE.exec(word)?.groups;
  if (!date) return false;
  // `17.30.15` has no month, and is more likely a time.
  const smaller = Math.min(Number(date.first), Number(date.second));
  return smaller >= 1 && smaller <= 12;
}

/** Gives normalized words back the letter case in which they were typed. */
function asTyped(words: string, text: string): string {
  const typed = text.split(/[\s,]+/);
  return words.split(" ")
    .map((word) => typed.find((other) => normalize(other) === word) ?? word)
    .join(" ");
}

/** `Central European Time` or `Eastern Standard`, but also `tea time`. */
function isLikeNameOfZone(leftover: string, text: string): boolean {
  // The word `time` is a filler, so only the whole text still has it.
  const wholeText = normalize(text);
  return leftover.split(" ").some((word) =>
    word === "standard" || word === "daylight" ||
    wholeText.includes(`${word} time`)
  );
}

/** Given the `new york sharp` of `5pm New York sharp`, this names `sharp`. */
export function refuseLeftoverWords(leftover: string, text: string): never {
  if (leftover.split(" ").some(hasShortYear)) {
    refuseOrSuggestCommand("write the year in full, as in 2030-12-25");
  }
  const unread = unreadWords(leftover, isPlace);
  if (unread) refuseIfCityAndRegion(leftover);
  const quoted = quoteUnread(asTyped(unread, text));
  if (isDayOrTime(unread)) {
    refuse(
      `${quoted} is left over, so use one day and time, such as fri 17:30`,
    );
  }
  if (isPlace(unread)) {
    refuse(`${quoted} is left over, so use one place, as in 15:00 Berlin`);
  }
  refuseIfTypo(unread, [...DAY_WORDS, "midnight"]);
  if (!unread || unread === normalize(text)) {
    refuseOrSuggestCommand(MOMENT_ADVICE);
  }
  refuseIfPlaceTypo(unread);
  const fault = `${quoted} is no day, time or place`;
  if (/\d/.test(unread) || unread.split(" ").every(isFiller)) {
    refuseOrSuggestCommand(
      `${fault}; use a form such as 17:30, fri 5pm or 15:00 Berlin`,
    );
  }
  if (isLikeNameOfZone(leftover, text)) {
    refuseOrSuggestCommand(
      `${fault}; a zone is a city or a short name (ET); a caption takes --label`,
    );
  }
  // They may be a zone that we do not know, which as a caption would be lost.
  refuseOrSuggestCommand(
    `${fault} (fri, 17:30, a large city in English); a caption takes --label`,
  );
}
