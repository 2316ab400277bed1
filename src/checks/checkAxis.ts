import { isIntlDateFormat } from "../format/intl.js";
import { isTemporal, type ScaleInfo } from "../scales/read.js";
import { zoneOf } from "../scales/zoneOf.js";
import { warnOnce } from "../shared/errors.js";
import { isObject, type Dictionary } from "../shared/objects.js";
import { utcZone } from "../time/zone.js";
import { COMPONENT_PROPS, INTERNAL_PROPS } from "./knownNames.js";
import { checkDateFormat, checkFormatterZone, checkNumberFormat } from "./patterns.js";
import { checkProps } from "./propValues.js";
import { checkDates, checkRange } from "./scaleSetup.js";
import { checkTheme } from "./themeKeys.js";

/** A Vega axis may name a `style`, and an entry in a list may have a `key`. */
const HARMLESS = [...INTERNAL_PROPS, ...COMPONENT_PROPS, "style", "key"];

/** The orients that only a polar frame draws. */
const POLAR: unknown[] = ["angle", "radius"];

/** Whether a zone is named, on the axis or anywhere in its theme. */
const namesZone = ({ timeZone, theme }: Dictionary): boolean =>
  [{ timeZone }, theme, ...Object.values(theme ?? {})].some((at) => isObject(at) && at.timeZone);

function checkFormat(props: Dictionary, scale: ScaleInfo): void {
  const { format } = props;
  if (!isTemporal(scale, props.formatType)) return checkNumberFormat(format);
  if (!isIntlDateFormat(format)) return checkDateFormat(format);
  if (scale.type === "time" && !namesZone(props) && zoneOf(scale.source) === utcZone)
    checkFormatterZone(format, scale.min);
}

function checkStep({ tickStep }: Dictionary, scale: ScaleInfo): void {
  if (scale.discrete)
    warnOnce("`tickStep` has no effect on categories. Use `tickCount` or `values`.");
  else if (typeof tickStep === "string" && isNaN(Number(tickStep)))
    warnOnce(
      '`tickStep` takes a number in domain units. For an interval such as "month", use `tickCount`.',
    );
  else if (Number(tickStep) < 0 && Number.isFinite(Number(tickStep)))
    warnOnce(
      "`tickStep` is negative, and has no effect. Pass a step above zero, also on a reversed axis.",
    );
}

function checkLabels({ labelOnGrid, labelUnit, orient }: Dictionary, scale: ScaleInfo): void {
  if (labelOnGrid && (orient === "top" || orient === "bottom"))
    warnOnce("`labelOnGrid` has no effect on a horizontal axis. Put it on a left or a right one.");
  if (labelUnit && scale.discrete)
    warnOnce(
      "`labelUnit` has no effect on categories. Write the unit in `format`, or in the title.",
    );
}

/** Warns of likely mistakes in an axis that still draws. It takes the props before the theme is applied, and is for development only. */
export function checkAxis(given: object, scale: ScaleInfo): void {
  const props = given as Dictionary;
  checkProps("", props, HARMLESS);
  checkTheme(props.theme);
  if (props.format) checkFormat(props, scale);
  if (props.tickStep) checkStep(props, scale);
  checkLabels(props, scale);
  if (scale.type === "time") checkDates(scale);
  if (props.room || POLAR.includes(props.orient)) return;
  // A frame sets the range itself, and only it may change a domain.
  checkRange(scale);
  if (Array.isArray(props.markers) && props.markers.some((marker) => marker?.extend))
    warnOnce(
      "A marker's `extend` has no effect on a lone axis. Use an `AxisFrame`, or widen the scale's domain.",
    );
  if (props.nice || props.steady)
    warnOnce(
      "`nice` has no effect on a lone axis, nor has `steady`. Use an `AxisFrame`, or call `nice()` on the scale.",
    );
}
