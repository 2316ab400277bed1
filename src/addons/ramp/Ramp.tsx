"use client";
import type { ReactElement, ReactNode, SVGProps } from "react";
import { useContentId } from "../../react/paint/useContentId.js";
import type { ColorStop, RampLayout, RampMark } from "./drawing.js";

/** This many decimals keep a stop within a hundredth of a pixel of its place. */
const OFFSET_DECIMALS = 5;

function rectOf(
  { horizontal, across }: RampMark,
  from: number,
  to: number,
): SVGProps<SVGRectElement> {
  const [length, thickness] = [to - from, across[1] - across[0]];
  return horizontal
    ? { x: from, y: across[0], width: length, height: thickness }
    : { x: across[0], y: from, width: thickness, height: length };
}

function Gradient({ ramp, stops }: { ramp: RampMark; stops: ColorStop[] }): ReactElement {
  const { horizontal, along } = ramp;
  const rounded = stops.map(({ offset, color }) => ({
    offset: +offset.toFixed(OFFSET_DECIMALS),
    stopColor: color,
  }));
  const id = useContentId("ramp", [horizontal, rounded]);
  return (
    <>
      <linearGradient id={id} x2={horizontal ? 1 : 0} y2={horizontal ? 0 : 1}>
        {rounded.map((stop, i) => (
          <stop key={i} {...stop} />
        ))}
      </linearGradient>
      <rect {...rectOf(ramp, ...along)} fill={`url(#${id})`} />
    </>
  );
}

function Ramp({ ramp, x, y }: { ramp: RampMark; x: number; y: number }): ReactElement {
  const { fill, shift } = ramp;
  return (
    <g
      data-part="ramp"
      className={ramp.className}
      transform={`translate(${x + shift},${y + shift})`}
    >
      {"stops" in fill ? (
        <Gradient ramp={ramp} stops={fill.stops} />
      ) : (
        fill.blocks.map(({ from, to, color }, i) => (
          // Antialiased edges would let the page show between two blocks.
          <rect key={i} {...rectOf(ramp, from, to)} fill={color} shapeRendering="crispEdges" />
        ))
      )}
    </g>
  );
}

/** The ramp, under the rest of its axis. */
export function drawRamp(standard: unknown, { ramp, x, y }: RampLayout): ReactElement {
  return (
    <>
      {ramp && <Ramp ramp={ramp} x={x} y={y} />}
      {standard as ReactNode}
    </>
  );
}
