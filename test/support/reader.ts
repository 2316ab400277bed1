// Reads a label back as a person would, with nothing but Intl and its text.

const SUFFIXES: Record<string, number> = {
  µ: 1e-6,
  m: 1e-3,
  k: 1e3,
  K: 1e3,
  M: 1e6,
  B: 1e9,
  G: 1e9,
  T: 1e12,
};

/** The number that a label states, or NaN. */
export function readNumber(text: string, locale = "en-US") {
  const decimal = (1.5).toLocaleString(locale)[1];
  const [, digits, exponent = "", suffix] =
    /^\$?(-?\$?[\d.,\s]+)(e[-+]?\d+)?(\p{L})?$/u.exec(text.replaceAll("−", "-")) ?? [];
  const plain = digits?.replace(new RegExp(`[^-\\d${decimal}]`, "g"), "").replace(decimal, ".");
  return Number(plain + exponent) * (suffix ? SUFFIXES[suffix] : 1);
}

/** The year, month, day, hour, minute, second and millisecond on a zone's clocks. */
function fieldsOf(time: number, timeZone: string) {
  const [year, month, ...rest] = new Date(time)
    .toLocaleString("sv-SE", { timeZone })
    .split(/\D/)
    .map(Number);
  return [year, month - 1, ...rest, time % 1000];
}

/** The fields that a label names, with holes for the others. */
function namedFields(text: string, locale: string) {
  const fields: (number | undefined)[] = [];
  let rest = text.replace(/UTC\S+|Uhr/g, "");
  const take = (pattern: RegExp, use: (...groups: string[]) => void) =>
    (rest = rest.replace(pattern, (_, ...groups) => (use(...groups), " ")));
  const hourOf = (hour: string, half?: string) =>
    half ? (+hour % 12) + (/p/i.test(half) ? 12 : 0) : +hour;
  const optional = (digits?: string) => (digits ? +digits : undefined);
  take(/(\d{4})-(\d\d)-(\d\d)/, (year, month, day) => fields.push(+year, +month - 1, +day));
  take(
    /(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{3}))?)? ?([AP]M)?/i,
    (hour, minute, second, part, half) =>
      Object.assign(fields, {
        3: hourOf(hour, half),
        4: +minute,
        5: optional(second),
        6: optional(part),
      }),
  );
  take(/(\d\d?) ([AP]M)/i, (hour, half) => (fields[3] = hourOf(hour, half)));
  take(/(\d{4})/, (year) => (fields[0] = +year));
  const stem = (month: number) =>
    new Date(2001, month).toLocaleString(locale, { month: "short" }).slice(0, 3);
  const month = [...Array(12).keys()].find((each) => rest.includes(stem(each)));
  if (month !== undefined) fields[1] = month;
  // Some languages write a lone hour with a word for it.
  take(
    /(\d\d?)/,
    (number) => (fields[/Uhr/.test(text) && fields[3] === undefined ? 3 : 2] = +number),
  );
  take(/(\d\d?)/, (day) => (fields[2] = +day));
  return fields;
}

const asUtc = (fields: number[]) => Date.UTC(fields[0], ...fields.slice(1));

/** The instant that a label at `near` states. The larger units that it leaves out are those of `near`, and the smaller ones at their start. */
export function readTime(text: string, near: number, timeZone: string, locale = "en-US") {
  const named = namedFields(text, locale);
  const finest = named.findLastIndex((field) => field !== undefined);
  const actual = fieldsOf(near, timeZone);
  const stated = actual.map((field, i) => named[i] ?? (i < finest ? field : Number(i === 2)));
  return finest < 0 ? NaN : near + asUtc(stated) - asUtc(actual);
}

/** The categories that a whole, wrapped or shortened label could stand for. */
export function readCategory(text: string, domain: unknown[]) {
  const squeeze = (value: unknown) => `${value}`.replace(/\s/g, "");
  const pattern = squeeze(text)
    .split("…")
    .map((part) => part.replace(/[^\p{L}\d]/gu, "[$&]"))
    .join(".*");
  return domain.filter((value) => new RegExp(`^${pattern}$`).test(squeeze(value)));
}
