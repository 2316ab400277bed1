import { cached } from "../../base/cache.js";
import { AxisError } from "../../base/errors.js";
import { defaultLocale, type Locale } from "../../base/formats/locale.js";
import { significand, type NumberFormat } from "../../base/formats/number.js";
import type { OwnFormat } from "../../base/labels/formatter.js";
import type { Writing } from "../../base/labels/label.js";
import {
  decimalsFor,
  MOST_DECIMALS,
  rounded,
  sparseLogNumbers,
  tolerancesOf,
} from "../../base/labels/numbers.js";
import { largest, smallest } from "../../base/numbers.js";
import type { TickValues } from "../../base/scales/extension.js";
import type { ScaleInfo } from "../../base/scales/read.js";

// Writes amounts of money. `Intl` knows each currency's sign and where a language puts it. This
// file chooses the digits, and whether to abbreviate.

interface Currency {
  code: string;
  /** The decimals of its smallest coin: 2 for the dollar, 0 for the yen, 3 for Kuwait's dinar. */
  decimals: number;
}

/** What the amounts that are read together have in common. */
interface Style {
  /** Whether thousands and more are abbreviated, as in $2.5B. */
  isShort: boolean;
  /** The fewest decimals that any amount has. */
  decimals: number;
  /** How far rounding may move an amount. */
  toleranceAt(amount: number): number;
}

/** Amounts are abbreviated from these sizes on: on an axis, and where the format is called. */
const SHORT_FROM = { onAxis: 1e5, called: 1e6 };
/** An amount with more significant digits is clearer in full: $1,000,200 and not $1.0002M. */
const MOST_SHORT_DIGITS = 4;
/** Outside these sizes an amount takes an exponent. */
const PLAIN_SIZES = { least: 1e-12, most: 1e18 };
/** So many significant digits are free of the noise of binary fractions. */
const EXACT_DIGITS = 15;
const NOISE = 1e-15;

const intlOf = /* @__PURE__ */ cached(100, (json: string) => {
  const [tag, options] = JSON.parse(json);
  return new Intl.NumberFormat(tag, { style: "currency", signDisplay: "negative", ...options });
});

function writeWithIntl(locale: Locale, amount: number, options: Intl.NumberFormatOptions): string {
  const intl = intlOf(JSON.stringify([locale.tag ?? "en-US", options]));
  const text = intl.format(amount).replaceAll("-", "−");
  if (locale.tag) return text;
  // `Intl` knows nothing of d3's definitions, so they write the number within the English text.
  return text.replace(/\d[\d,]*(?:\.(\d+))?/, (number, fraction = "") =>
    locale.number(`,.${fraction.length}f`)(Number(number.replaceAll(",", ""))),
  );
}

/** The decimals that an amount needs. If it needs any it gets the coin's, as $0.80 does. */
function decimalsOf(currency: Currency, amount: number, tolerance: number): number {
  const needed = decimalsFor(amount, tolerance);
  return needed && Math.min(Math.max(needed, currency.decimals), MOST_DECIMALS);
}

function moneyFormat(currency: Currency, locale: Locale, style: Style): NumberFormat {
  return (amount) => {
    const size = Math.abs(amount);
    const tolerance = style.toleranceAt(amount);
    const isExtreme = size > 0 && (size < PLAIN_SIZES.least || size >= PLAIN_SIZES.most);
    if (isExtreme || (style.isShort && size >= 1e3))
      return writeWithIntl(locale, rounded(amount, tolerance), {
        currency: currency.code,
        notation: isExtreme ? "scientific" : "compact",
        maximumSignificantDigits: EXACT_DIGITS,
      });
    const decimals = Math.max(style.decimals, decimalsOf(currency, amount, tolerance));
    return writeWithIntl(locale, amount, {
      currency: currency.code,
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
    });
  };
}

const digitsOf = (amount: number): number => significand(amount)[0].length;

const hasFewDigits = (amount: number, tolerance: number): boolean =>
  digitsOf(rounded(amount, tolerance)) <= MOST_SHORT_DIGITS;

/** An amount with no more digits than this, such as $3.459 for a gallon, is meant as it is. */
const MOST_TYPED_DIGITS = 6;
/** Rounding moves a lone amount by no more than these shares of its size, and of its axis. */
const ALONE_SHARE = { size: 0.02, axis: 0.005 };
/** A badge rounds an amount that it abbreviates by this share of it, as $1,283,456 to $1.283M. */
const BADGE_SHARE = 5e-4;

/** The style of one amount, which is rounded to the coin. `span` is that of its axis, if any. */
function styleAlone(currency: Currency, amount: number, span?: number): Style {
  const size = Math.abs(amount);
  const isLarge = size >= (span ? SHORT_FROM.onAxis : SHORT_FROM.called);
  const halfCoin = digitsOf(amount) > MOST_TYPED_DIGITS ? 10 ** -currency.decimals / 2 : 0;
  const tolerance =
    isLarge && span
      ? BADGE_SHARE * Math.min(size, span)
      : Math.min(halfCoin, ALONE_SHARE.size * size, ALONE_SHARE.axis * (span || Infinity));
  const toleranceAt = (other: number): number =>
    Math.max(other === amount ? tolerance : 0, NOISE * Math.abs(other));
  return {
    isShort: isLarge && hasFewDigits(amount, toleranceAt(amount)),
    decimals: 0,
    toleranceAt,
  };
}

/** Whether ticks go by powers, as $0.10, $1 and $10 do, and so share no number of decimals. */
function byPowers({ type }: ScaleInfo, amounts: number[]): boolean {
  const least = smallest(amounts, (amount) => Math.abs(amount) || Infinity);
  return (type === "log" || type === "symlog") && largest(amounts, Math.abs) >= 10 * least;
}

/** The style of a row of ticks: all are abbreviated or none, and all have cents or none. */
function styleOfRow(
  currency: Currency,
  scale: ScaleInfo,
  amounts: number[],
  chosen: TickValues["chosen"],
): Style {
  const tolerances = tolerancesOf(scale, amounts);
  // Categories are names, which are not rounded.
  const toleranceAt = (amount: number): number =>
    Math.max((!scale.discrete && tolerances.get(amount)) || 0, NOISE * Math.abs(amount));
  const isShort =
    largest(amounts, Math.abs) >= SHORT_FROM.onAxis &&
    amounts.every((amount) => hasFewDigits(amount, toleranceAt(amount)));
  if (isShort || byPowers(scale, amounts)) return { isShort, decimals: 0, toleranceAt };
  // An end that is kept at $1,234.56 gives no cents to the round ticks before it.
  const round = amounts.filter((amount) => !chosen?.has(amount));
  const decimals = largest(round.length ? round : amounts, (amount) =>
    decimalsOf(currency, amount, toleranceAt(amount)),
  );
  return { isShort, decimals, toleranceAt };
}

const toAmount = (value: unknown): number => (value === "" ? NaN : Number(value ?? NaN));

/** What is no amount is left blank, unless it is a category such as "Other". */
const orName =
  (write: NumberFormat) =>
  (value: unknown): string => {
    const amount = toAmount(value);
    if (isFinite(amount)) return write(amount);
    return typeof value === "string" ? value : "";
  };

/** Whether these are d3's ticks at every multiple of a power, of which it labels only the lowest. */
const isSparseLog = ({ scale, fitted }: Writing, { values, count }: TickValues): boolean =>
  scale.type === "log" && !fitted && !!count && `${values}` === `${scale.source.ticks?.(count)}`;

function formatOnAxis(currency: Currency, writing: Writing, ticks: TickValues): NumberFormat {
  const { scale, locale } = writing;
  const amounts = ticks.values.map(toAmount).filter(Number.isFinite);
  const style =
    amounts.length === 1
      ? styleAlone(currency, amounts[0], scale.discrete ? 0 : scale.max - scale.min)
      : styleOfRow(currency, scale, amounts, ticks.chosen);
  const write = orName(moneyFormat(currency, locale, style));
  if (!isSparseLog(writing, ticks)) return write;
  const usual = sparseLogNumbers({ ...writing, format: undefined }, ticks);
  return (value) => usual(value) && write(value);
}

type MoneyFormat = (value: number | { valueOf(): number }) => string;

/** More than there are currencies. Each keeps its function, so an inline call causes no layout. */
const MOST_CURRENCIES = 1000;

const formatOf = /* @__PURE__ */ cached(MOST_CURRENCIES, (code: string): MoneyFormat => {
  const intl = new Intl.NumberFormat("en-US", { style: "currency", currency: code });
  const currency = { code, decimals: intl.resolvedOptions().maximumFractionDigits ?? 0 };
  const write = orName((amount) =>
    moneyFormat(currency, defaultLocale, styleAlone(currency, amount))(amount),
  );
  return Object.assign(write, {
    onAxis: (writing, ticks) => formatOnAxis(currency, writing, ticks),
    coin: 10 ** -currency.decimals,
  } satisfies OwnFormat);
});

/** `Intl` would write any three letters as a currency, so a slip such as "UDS" is looked up. */
const isKnown = /* @__PURE__ */ cached(MOST_CURRENCIES, (code: string): boolean =>
  Intl.supportedValuesOf("currency").includes(code),
);

/**
 * A `format` that writes $2.5B, $1,500 and $0.80 as each suits, in the axis's locale. `currency` is
 * an ISO 4217 code, such as "USD" or "JPY".
 */
export function formatMoney(currency: string): MoneyFormat {
  const code = typeof currency === "string" ? currency.toUpperCase() : "";
  if (!isKnown(code))
    throw new AxisError("currency", currency, 'Use an ISO 4217 code, such as "USD" or "EUR".');
  return formatOf(code);
}
