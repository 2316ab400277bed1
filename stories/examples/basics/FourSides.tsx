import { Axis, Grid } from "axiskit";
import { scaleLinear } from "d3-scale";

const plot = { width: 200, height: 180 };
const kilometres = scaleLinear([0, 100], [0, plot.width]);
const miles = scaleLinear([0, 100 / 1.609], [0, plot.width]);
const celsius = scaleLinear([-10, 40], [plot.height, 0]);
const fahrenheit = scaleLinear([14, 104], [plot.height, 0]);

export default function FourSides() {
  return (
    <svg width={290} height={270}>
      <g transform="translate(45, 45)">
        <Grid {...plot} scale={celsius} orient="left" gridColor="#8886" gridDash={[2, 2]} />
        <Axis {...plot} scale={kilometres} orient="bottom" title="Kilometres" tickCount={5} />
        <Axis {...plot} scale={miles} orient="top" title="Miles" />
        <Axis {...plot} scale={celsius} orient="left" title="Celsius" />
        <Axis {...plot} scale={fahrenheit} orient="right" title="Fahrenheit" />
      </g>
    </svg>
  );
}
