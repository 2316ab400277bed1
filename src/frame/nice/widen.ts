import { fit } from "../../layout/fit/feature.js";
import type { Environment, InternalProps } from "../../layout/internalProps.js";
import { prepareAxis } from "../../layout/prepare.js";
import { createTypesetter } from "../../marks/typesetter.js";
import { hasOwnTicks } from "../../scales/own.js";
import type { ScaleInfo } from "../../scales/read.js";
import { isStepped } from "../../scales/stepped.js";
import { calendarEnclosure, stepEnclosure } from "../../ticks/enclosures.js";
import { calendarStepOf, isInterval } from "../../ticks/interval.js";
import { exactStepOf } from "../../ticks/step.js";
import { DAY } from "../../time/zone.js";
import { domainWith, withEnds, type NiceAxis, type Widening } from "./domain.js";
import { ticksOn } from "./room.js";
import { allowed, chooseEnclosure } from "./step.js";

/** A domain of one value is opened by this share of the value on each side. */
const OPENING = 0.1;

const canWiden = ({ source, discrete, min }: ScaleInfo): boolean =>
  !(discrete || isStepped(source) || source.bins || isNaN(min));

/** The axis with room around a domain that is a single value. */
function opened(axis: NiceAxis): NiceAxis {
  const { min, max } = axis.scale;
  if (min < max) return axis;
  const room = axis.writing.temporal ? DAY : OPENING * Math.abs(min);
  return withEnds(axis, room ? [min - room, max + room] : [0, 1]);
}

/** The domain that `nice` gives an axis, if it is of a kind that can be widened. */
export function widenToTicks(
  props: InternalProps,
  environment: Environment | undefined,
): Widening | undefined {
  // Labels are judged as `fit` would, also on an axis that does not use it.
  const features = { ...environment?.features, fit };
  const given = prepareAxis({ ...props, fit: props.fit || true }, { ...environment, features });
  if (!canWiden(given.scale)) return undefined;

  const axis = opened({ ...given, typesetter: createTypesetter(given.styling, "labels") });
  const { scale, writing, styling } = axis;
  const { tickCount } = styling.options;
  const exactStep = exactStepOf(writing, styling.options);
  if (exactStep) {
    const enclosure = stepEnclosure(writing, exactStep);
    return { domain: enclosure ? domainWith(scale, enclosure.ends) : scale.domain };
  }
  const step = calendarStepOf(writing, tickCount);
  const chosen = step ? calendarEnclosure(writing, step) : chooseEnclosure(axis);
  if (!chosen) {
    // The format can state no step, so the axis chooses its own ticks, and gives the format more digits.
    const [finest] = allowed(axis);
    return { domain: finest ? domainWith(scale, finest.ends) : scale.domain };
  }
  const widened = withEnds(axis, chosen.ends);
  const { domain } = widened.scale;
  if (isInterval(tickCount) || hasOwnTicks(scale)) return { domain };
  return { domain, ticks: ticksOn(widened, chosen) };
}
