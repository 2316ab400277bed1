import { layoutWith } from "../../layout/axis.js";
import type { Environment, InternalProps } from "../../layout/internalProps.js";
import { prepareAxis } from "../../layout/prepare.js";
import { isDescending, readScale, type ScaleInfo } from "../../scales/read.js";
import { AxisError, warnOnce } from "../../shared/errors.js";
import { toFinite } from "../../shared/numbers.js";
import { isObject } from "../../shared/objects.js";
import { stepApart } from "../../ticks/given.js";
import type { TickSettings, TickSource } from "../../ticks/source.js";
import { exactStepOf } from "../../ticks/step.js";
import { propsFor, type Pass } from "../axisRoom.js";
import { alignments, holdsZero, rungsOf, type Alignment, type Rungs } from "./alignments.js";
import { domainWith, type Widening } from "./domain.js";
import { statedValues } from "./step.js";
import type { FrameLayout } from "../options.js";
import type { SidedAxis } from "../setup.js";

declare const process: { env: { NODE_ENV?: string } };

const canAlign = ({ type, domain, extension }: ScaleInfo): boolean =>
  (type === "linear" || type === "log") && domain.length <= 2 && !extension.breaks;

/** The round ticks of an axis. End labels stand off those, and are not shared. */
function roundTicksOf(props: InternalProps, environment: Environment | undefined): number[] {
  if (props.frameTicks) return props.frameTicks.values as number[];
  const fit = isObject(props.fit) ? { ...props.fit, keepEnds: false } : props.fit;
  const { ticks } = layoutWith({ ...props, fit, ticks: true }, environment);
  return ticks.map(({ datum }) => Number(datum.value));
}

/** Whether the other axis has room for this scale's data on each side of its zero. */
function canShareZero({ min, max }: ScaleInfo, { low, high }: Rungs): boolean {
  const hasRoom = (min >= 0 || low < 0) && (max <= 0 || high > 0);
  if (process.env.NODE_ENV !== "production" && !hasRoom) {
    warnOnce(
      "`alignTo` lines up the ticks but not the zeros: the other scale has no room on one side of zero. Give its axis `nice`, or this one `alignZero={false}`.",
    );
  }
  return hasRoom;
}

/** Widens a scale to have room on each side of its zero for the data of those that are aligned to it. */
export function makeRoomForZero({ setup, scales }: Pass, name: string): void {
  for (const { entry } of setup.axes) {
    if (entry.alignTo !== name || entry.alignZero === false) continue;
    const [scale, follower] = [scales[name], scales[entry.scale]].map(readScale);
    if (scale.type !== "linear" || follower.type !== "linear" || !holdsZero(scale)) continue;
    const { min, max } = scale;
    const sides = [Math.max(0, -follower.min), Math.max(0, follower.max)];
    const [below, above] = isDescending(follower) === isDescending(scale) ? sides : sides.reverse();
    // In these proportions, the data of both scales lose the same share of the axis.
    const ends = [
      Math.min(min, -max * (below / (below + above)) || 0),
      Math.max(max, -min * (above / (below + above)) || 0),
    ];
    scale.source.domain(domainWith(scale, ends));
  }
}

/** The axis's scale, whose steps are multiples of its `tickStep` if it has one. */
function withExactStep(source: TickSource, settings: TickSettings): ScaleInfo {
  const { scale } = source;
  const step = exactStepOf(source, settings);
  if (!step) return scale;
  const stepNear = (target: number): number => step * Math.max(1, Math.round(target / step));
  return { ...scale, extension: { ...scale.extension, stepNear } };
}

/** The domain whose round values fall on the ticks of the axis that this one is aligned to, which is among those `placed`. */
export function alignedTo(
  pass: Pass,
  axis: SidedAxis,
  placed: FrameLayout["axes"],
): Widening | undefined {
  const { firstAxes, environment } = pass.setup;
  const { scale: name, alignTo } = axis.entry;
  const target = placed[(firstAxes.get(alignTo as string) as SidedAxis).index].props;
  const { writing, styling } = prepareAxis(propsFor(pass, axis, pass.scales[name]), environment);
  const own = withExactStep(writing, styling.options);
  const other = prepareAxis(target, environment).scale;
  if (!canAlign(own) || !canAlign(other))
    throw new AxisError("alignTo", alignTo, "Both scales must be linear or log ones.");

  const rungs = rungsOf(own, other, roundTicksOf(target, environment));
  if (!rungs || !(own.max - own.min < 1e300)) return undefined;
  const wantsZero = axis.entry.alignZero !== false && own.type !== "log" && holdsZero(other);
  const choices = alignments(own, rungs, wantsZero && canShareZero(own, rungs));
  if (!choices.length) {
    if (process.env.NODE_ENV !== "production")
      warnOnce(
        "`alignTo` found no round values to put on the other axis's ticks. Give that `nice`.",
      );
    return undefined;
  }

  const labelable = ({ values }: Alignment): unknown[] =>
    statedValues(writing, {
      values: stepApart(writing, values, toFinite(styling.options.tickMinStep)),
    });
  const chosen =
    choices.find((choice) => labelable(choice).length === choice.values.length) ?? choices[0];
  const some = labelable(chosen);
  const values = some.length > 1 ? some : chosen.values;
  return { domain: domainWith(own, chosen.ends), ticks: { values } };
}
