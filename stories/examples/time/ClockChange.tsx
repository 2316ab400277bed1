import { Axis, AxisFrame } from "axiskit";
import { scaleUtc } from "d3-scale";

// The same 24 hours everywhere. Europe's clocks go back at 01:00 UTC.
const x = scaleUtc().domain([new Date("2024-10-26T14:00Z"), new Date("2024-10-27T14:00Z")]);
const change = new Date("2024-10-27T01:00Z");

const places = [
  { timeZone: "Europe/London", locale: "en-GB" },
  { timeZone: "Europe/Berlin", locale: "de-DE" },
  { timeZone: "America/New_York", locale: "en-US" },
  { timeZone: "Asia/Kathmandu", locale: "en-IN" },
  { timeZone: "Asia/Tokyo", locale: "ja-JP" },
  { timeZone: "Asia/Riyadh", locale: "ar-EG" },
];

export default function ClockChange() {
  return places.map(({ timeZone, locale }) => (
    <AxisFrame
      key={timeZone}
      height={80}
      // Fixed margins put an instant at the same pixel in every row.
      margin={{ left: 36, right: 36 }}
      timeZone={timeZone}
      locale={locale}
      scales={{ x }}
    >
      <Axis scale={x} orient="bottom" tickCount="hour" />
      {({ scales: { x }, height }) => (
        <>
          <text y={height - 14} fontSize={12} fontWeight="bold" fill="currentColor">
            {timeZone}, {locale}
          </text>
          <line
            x1={x(change)}
            x2={x(change)}
            y1={height - 9}
            y2={height}
            stroke="#d9542b"
            strokeWidth={2}
          />
        </>
      )}
    </AxisFrame>
  ));
}
