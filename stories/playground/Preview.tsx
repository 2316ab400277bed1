import { Axis, AxisFrame, AxisPointer, type AxisProps } from "axiskit";
import type { ComponentProps } from "react";
import type { Chart } from "./chart";
import { Marks } from "./Marks";
import { buildScales } from "./scales";

/** The controls choose the types of the scales at run time, so here they are named, and cast. */
export function Preview({ chart }: { chart: Chart }) {
  const { rows, horizontal, pointer, scales, axes, frame } = chart;
  return (
    <AxisFrame {...frame} scales={buildScales(scales)}>
      {axes.map((axis, i) => (
        <Axis key={i} {...(axis as unknown as AxisProps)} />
      ))}
      {(plot) => {
        const marks = { ...plot.scales, rows, horizontal };
        return <Marks {...(marks as ComponentProps<typeof Marks>)} />;
      }}
      {pointer && <AxisPointer scale="main" />}
    </AxisFrame>
  );
}
