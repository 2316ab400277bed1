// Only compiled: the other entries have their types too.
import { Chart, TimeSeriesScale } from "axiskit/chartjs";
import { createAxes, fit } from "axiskit/core";
import { Axis } from "axiskit/lite";
import { scaleUtc } from "d3-scale";

class Sessions extends TimeSeriesScale {
  static override id = "sessions";
  override buildTicks() {
    return super.buildTicks().slice(0, this.width / this.ctx.measureText("Mar 28").width);
  }
}
Chart.register(Sessions);

const core = createAxes({ fit });
export const fitted = <core.Axis scale={scaleUtc()} orient="top" fit />;
// @ts-expect-error Not a feature.
createAxes({ fit: true });

export const accepted = (
  <Axis scale={scaleUtc()} orient="top" format={(date) => date.toISOString()} />
);
// @ts-expect-error Not a side.
export const rejected = <Axis scale={scaleUtc()} orient="middle" />;
