import { AxisFrame, AxisPointer, type FrameAxis } from "axiskit";
import type { Chart } from "./chart";
import { Marks } from "./Marks";
import { buildScale } from "./scales";

export function Preview({
  chart: { rows, horizontal, pointer, scales, axes, frame, page },
}: {
  chart: Chart;
}) {
  const built = Object.fromEntries(
    Object.entries(scales).map(([name, recipe]) => [name, buildScale(recipe)]),
  );
  return (
    <AxisFrame {...frame} style={page} scales={built} axes={axes as unknown as FrameAxis[]}>
      {(plot) => (
        <>
          <Marks scales={plot.scales} rows={rows} horizontal={horizontal} />
          {pointer && <AxisPointer scale="main" />}
        </>
      )}
    </AxisFrame>
  );
}
