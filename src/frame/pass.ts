import { layoutInContext, layoutWith } from "../layout/axis.js";
import { createContext } from "../layout/context.js";
import { honestValues } from "../layout/fit/honest.js";
import type { Environment, InternalProps } from "../layout/props.js";
import type { AxisLayout } from "../layout/result.js";
import { endAlong, startAlong } from "../marks/geometry.js";
import type { AxisText } from "../marks/mark.js";
import { mergeThemes } from "../options/theme.js";
import { isDiscrete } from "../scales/read.js";
import type { AnyScale } from "../scales/shape.js";
import { AxisError, lookUp } from "../shared/errors.js";
import { largest, toFinite } from "../shared/numbers.js";
import { assignSet, isObject } from "../shared/objects.js";
import { isHorizontal, type Orient } from "../shared/sides.js";
import { tickValues } from "../ticks/plain.js";
import { alignScale } from "./align.js";
import { scaleClasses } from "./classes.js";
import type { AxisEntry, FrameInput, FrameLayout, Margin } from "./options.js";
import { copyScale, setRange } from "./ranges.js";

/** The gap between axes on one side. */
const STACK_GAP = 10;
/** The room kept for each axis that is still to be stacked. */
const LEAST_THICKNESS = 45;
/** The share of the frame that end labels may add to a side. */
const OVERHANG_SHARE = 0.15;

/** What stays the same from one pass to the next. */
export interface Plan {
  input: FrameInput;
  orients: Orient[];
  environment: Environment | undefined;
  /** In a pan, the room that end labels had. A longer one moves inward, and the margin stays. */
  panRoom: Margin | undefined;
  /** Copying a long band scale is slow, so each pass sets the range of the same copy. */
  copies: Map<string, AnyScale>;
}

/** How far labels would pass the ends if a pan moved them there. Keeping that room holds the margins still. */
function panOverhang({ labels, orient }: AxisLayout): [number, number] {
  const horizontal = isHorizontal(orient);
  const anchorOf = (label: AxisText): number => (horizontal ? label.x : label.y);
  return [
    largest(labels, (label) => anchorOf(label) - startAlong(horizontal, label)),
    // The first label may carry a whole date, of which only a part recurs toward the far end.
    largest(labels, (label, i) =>
      Math.min(
        endAlong(horizontal, label) - anchorOf(label),
        horizontal && !i ? 1.25 * label.lineHeight : Infinity,
      ),
    ),
  ];
}

/** Lays out every axis within `margin`. `room` is the most that each side may take, and `need` what it does take. */
export function runPass(
  { input, orients, environment, panRoom, copies }: Plan,
  margin: Margin,
  room: Margin,
  comfortable: Margin,
): FrameLayout & { need: Margin } {
  const { axes: entries, theme, signals, locale, timeZone, measureText } = input;
  const width = Math.max(0, input.width - margin.left - margin.right);
  const height = Math.max(0, input.height - margin.top - margin.bottom);
  const scales: Record<string, AnyScale> = {};
  const visible = { ...input.scales } as Record<string, AnyScale>;
  const alignedValues: Record<string, number[] | undefined> = {};
  const axes: FrameLayout["axes"] = [];
  const stacked: Margin = { top: 0, right: 0, bottom: 0, left: 0 };
  const need = { ...stacked };
  const endsOf = (orient: Orient): Orient[] =>
    isHorizontal(orient) ? ["left", "right"] : ["top", "bottom"];

  function propsFor(entry: Partial<AxisEntry>, orient: Orient, scale: AnyScale): InternalProps {
    const waiting = orients.filter(
      (side, i) =>
        side === orient && !axes[i] && entries[i] !== entry && entries[i].labels !== false,
    ).length;
    const stackOffset = stacked[orient] && Math.ceil(stacked[orient]) + STACK_GAP;
    const maxThickness = Math.max(
      0,
      (waiting ? room : comfortable)[orient] - stackOffset - waiting * LEAST_THICKNESS,
    );
    // Inside the plot, the margins at the ends hold the other axis's labels.
    const confined = entry.crossAt && entry.crossAt.labels !== "edge" && isDiscrete(scale);
    const [before, after] = endsOf(orient).map((side) =>
      confined && stacked[side]
        ? 0
        : Math.min(
            room[side],
            panRoom?.[side] ?? Infinity,
            Math.max(
              stacked[side],
              OVERHANG_SHARE * (isHorizontal(orient) ? input.width : input.height),
            ),
          ),
    );
    const shared = {
      locale,
      timeZone,
      measureText,
      fitByDefault: true,
      stackOffset,
      room: { maxThickness, maxOverhang: [before, after] as const },
    };
    return Object.assign(assignSet(shared, entry), {
      scale,
      scales: visible,
      orient,
      width,
      height,
      theme: mergeThemes(theme, entry.theme),
      signals: { ...signals, ...entry.signals },
    }) as InternalProps;
  }

  function makeScale(name: string, orient: Orient, entry: Partial<AxisEntry> = {}): AnyScale {
    const given = lookUp(input.scales, name, "scale", "name from `scales`");
    const horizontal = isHorizontal(orient);
    if (!isObject(given)) {
      const key = `${horizontal} ${name}`;
      // Alignment widens a domain, and must start from the original each time.
      const reusable = !entries.some(({ alignTo }) => alignTo != null) && copies.get(key);
      copies.set(key, reusable || copyScale(given, name));
      return setRange(
        copies.get(key) as AnyScale,
        given as AnyScale,
        horizontal,
        horizontal ? width : height,
      );
    }
    if (!scaleClasses.create)
      throw new AxisError(
        `scales.${name}`,
        given,
        "Pass a d3 scale, or first call `register`: with no arguments for the built-in classes.",
      );
    const layout = (scale: AnyScale): AxisLayout =>
      layoutWith(propsFor(entry, orient, scale), environment);
    return scaleClasses.create(given, {
      id: name,
      orient,
      width,
      height,
      margin,
      maxThickness: room[orient],
      data: input.data,
      locale,
      timeZone,
      layout,
    });
  }

  const firstAxisOf = (name: string): number => entries.findIndex(({ scale }) => scale === name);
  /** "x", "y" and a scale that an axis crosses are positions even without an axis. Others, such as colours, are left alone. */
  function sideWithoutAxis(name: string): Orient | undefined {
    const crossing =
      orients[
        entries.findIndex(({ crossAt, gridScale }) => crossAt?.scale === name || gridScale === name)
      ];
    if (crossing) return isHorizontal(crossing) ? "left" : "bottom";
    return name === "x" ? "bottom" : name === "y" ? "left" : undefined;
  }
  for (const name in input.scales) {
    const orient = orients[firstAxisOf(name)] ?? sideWithoutAxis(name);
    if (orient) visible[name] = scales[name] = makeScale(name, orient, entries[firstAxisOf(name)]);
  }

  function align(name: string, orient: Orient, chain: string[]): void {
    const entry = entries.find(({ scale, alignTo }) => scale === name && alignTo != null);
    const target = entry?.alignTo;
    if (!entry || target == null || name in alignedValues) return;
    lookUp(input.scales, target, "alignTo", "name from `scales`");
    const index = firstAxisOf(target);
    if (
      index < 0 ||
      isHorizontal(orients[index]) !== isHorizontal(orient) ||
      [...chain, name].includes(target)
    ) {
      throw new AxisError(
        "alignTo",
        target,
        "Name the scale of a parallel axis that is not itself aligned to this one.",
      );
    }
    place(index, [...chain, name]);
    const { props } = axes[index];
    // End labels stand off the round ticks, which are the ones to share.
    const fit = isObject(props.fit) ? { ...props.fit, keepEnds: false } : props.fit;
    const shared = layoutWith({ ...props, fit, ticks: true }, environment).ticks.map(
      ({ datum }) => datum.value,
    );
    alignedValues[name] = alignScale(scales[name], scales[target], shared, target, (values) => {
      const axis = createContext(
        { ...propsFor(entry, orient, scales[name]), fit: true, values, tickCount: values.length },
        environment,
      );
      return honestValues(axis, tickValues(axis)) as number[];
    });
  }

  function place(index: number, chain: string[] = []): void {
    if (axes[index]) return;
    const [entry, orient] = [entries[index], orients[index]];
    const horizontal = isHorizontal(orient);
    const shared =
      Object.hasOwn(scales, entry.scale) &&
      isHorizontal(orients[firstAxisOf(entry.scale)]) === horizontal;
    const scale = shared ? scales[entry.scale] : makeScale(entry.scale, orient, entry);
    align(entry.scale, orient, chain);
    const props = propsFor(entry, orient, scale);
    const values = alignedValues[entry.scale];
    if (values && !entry.values)
      Object.assign(
        props,
        { values, tickCount: values.length },
        entry.fit === false && entry.format == null && { format: ",.12~f" },
      );

    const context = createContext(props, environment);
    const layout = layoutInContext(context);
    axes[index] = { props, layout };
    const reach = toFinite(context.options.offset) + layout.thickness;
    if (layout.thickness) stacked[orient] = Math.max(stacked[orient], reach);
    need[orient] = Math.max(need[orient], reach);
    const reserve = isDiscrete(scale) || context.options.labelFlush ? [0, 0] : panOverhang(layout);
    endsOf(orient).forEach((side, end) => {
      need[side] = Math.max(
        need[side],
        layout.overhang[end],
        Math.min(reserve[end], props.room?.maxOverhang?.[end] ?? 0),
      );
    });
  }

  // Vertical axes go first, so that slanted labels below can use the margin that those take anyway.
  for (const horizontal of [false, true])
    orients.forEach((orient, index) => isHorizontal(orient) === horizontal && place(index));
  return { margin, width, height, scales, axes, need };
}
