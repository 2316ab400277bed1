// A server component: it may call the pure layout, and render the components that are marked for the client.
import { AxisThemeProvider, layoutAxis } from "axiskit";
import { scaleLinear } from "d3-scale";
import { App } from "./App";

export default function Page() {
  const { ticks } = layoutAxis({
    scale: scaleLinear([0, 2], [0, 100]),
    orient: "bottom",
    values: [0, 1, 2],
  });
  return (
    <AxisThemeProvider theme={{ axis: { titleColor: "navy" } }}>
      <App />
      <output id="ticks">{ticks.length}</output>
    </AxisThemeProvider>
  );
}
