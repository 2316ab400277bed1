import { AxisThemeProvider, minimalTheme } from "axiskit";
import type { ReactNode } from "react";
import Delays from "./Delays";
import Heat from "./Heat";
import Jobs from "./Jobs";
import Rain from "./Rain";
import Unemployment from "./Unemployment";

interface CardProps {
  title: string;
  /** What of the library the chart shows. */
  shows: string;
  wide?: boolean;
  children: ReactNode;
}

const Card = ({ title, shows, wide, children }: CardProps) => (
  <section className={wide ? "wide" : undefined}>
    <h3>{title}</h3>
    <p className="note">{shows}</p>
    {children}
  </section>
);

export default function Showcase() {
  return (
    <AxisThemeProvider theme={minimalTheme}>
      <div className="cards">
        <div>
          <Card
            wide
            title="Unemployed people in the U.S., monthly"
            shows="Markers, a pointer, zoom and a brush. Drag, pinch, or hold Ctrl and scroll."
          >
            <Unemployment />
          </Card>
          <Card title="Rain in Seattle, mm a month" shows="Polar axes">
            <Rain />
          </Card>
          <Card title="Seattle’s usual temperature, °C" shows="A colour ramp as an axis">
            <Heat />
          </Card>
          <Card title="U.S. jobs, change in 2008–2009" shows="Long names, and an axis at zero">
            <Jobs />
          </Card>
          <Card title="U.S. flights by delay, up to 4 h" shows="Durations and powers">
            <Delays />
          </Card>
        </div>
      </div>
    </AxisThemeProvider>
  );
}
