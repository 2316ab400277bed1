import { cached } from "../../base/cache.js";
import { withFullYear, type WallFormat } from "../../base/formats/dateSpecifiers.js";
import { intlFormat, plainSpaces, type TimeNames } from "./dates.js";

// A phrase is a d3 specifier written for American English, such as "%b %d" or "%I %p". It names the
// fields that a label shows, and each locale puts them its own way: "5. Jan." and "15:00".

type Formats = (specifier: string) => WallFormat;

/** For each of d3's directives, the option that asks `Intl` for the same field. */
const FIELDS: Record<string, [option: string, style: string | number]> = {
  Y: ["year", "numeric"],
  m: ["month", "numeric"],
  b: ["month", "short"],
  B: ["month", "long"],
  d: ["day", "numeric"],
  a: ["weekday", "short"],
  A: ["weekday", "long"],
  I: ["hour", "numeric"],
  H: ["hour", "2-digit"],
  M: ["minute", "2-digit"],
  S: ["second", "2-digit"],
  L: ["fractionalSecondDigits", 3],
};

/** Matches a phrase that has an hour or a part of a date. `Intl` has no form for seconds alone. */
const FOR_INTL = /%-?[HIbBdY]/;

/** Changes a phrase to a 24-hour clock, and puts the day first, if the locale does so. */
function reworded({ time, date }: TimeNames, phrase: string): string {
  const clocked = /%-?I/.test(time)
    ? phrase
    : phrase
        .replace(/%-?I %p/, "%I:%M")
        .replace(/%-?I/, "%H")
        .replace(" %p", "");
  return /^%-?[de]/.test(date) ? clocked.replace(/(%[bB]|%-m)([ /])(%-?d),?/, "$3$2$1") : clocked;
}

function intlPhrase(tag: string, phrase: string, time: Formats): WallFormat {
  const fields = [...phrase.matchAll(/%-?(.)/g)].map(([, code]) => FIELDS[code]);
  const intl = intlFormat(tag, Object.fromEntries(fields.filter(Boolean)));
  return (wall) => {
    if (isNaN(+wall)) return "";
    const year = wall.getUTCFullYear();
    // `Intl` counts the years before 1 backwards and with no sign, so d3 writes those.
    if (year < 1 && phrase.includes("Y")) return time(phrase.replace(/%-?Y/, `${year}`))(wall);
    return plainSpaces(intl.format(wall));
  };
}

/**
 * Writes phrases through `Intl` if there is a tag, and otherwise with the names of a definition.
 */
export function phraseFormats(
  time: Formats,
  names: TimeNames | undefined,
  tag: string | undefined,
): Formats {
  return cached(200, (phrase) => {
    const local = names ? reworded(names, phrase) : phrase;
    return tag && FOR_INTL.test(local) ? intlPhrase(tag, local, time) : withFullYear(time, local);
  });
}
