// The app's pages by their addresses. The other files of this folder come from the manual.
import { StrictMode, useState } from "react";
import { Dashboard } from "./Dashboard";
import { MovingBars } from "./MovingBars";
import { Teams } from "./Teams";
import { Visits } from "./Visits";
import { Zoomable } from "./Zoomable";

function Growing() {
  const [most, setMost] = useState(50);
  const rows = Object.entries({ Steady: 40, Growing: most });
  return (
    <>
      <button onClick={() => setMost(100)}>Grow</button>
      <MovingBars rows={rows.map(([name, value]) => ({ name, value }))} />
    </>
  );
}

const dot = (color: string) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="${color}"/></svg>`;
const icons = { Design: dot("teal"), "Research and development": dot("orange"), Sales: dot("red") };

const days = Array.from({ length: 120 }, (_, i) => ({
  time: Date.UTC(2024, 10, 1 + i),
  visits: 300 + 2 * i + 40 * Math.sin(i / 4),
}));

const RECIPES: Record<string, React.ReactNode> = {
  "/bars": <Growing />,
  "/icons": <Teams icons={icons} />,
  "/recharts": <Visits days={days} />,
  "/zoom": <Zoomable values={[10, 40, 50, 60, 90]} />,
};

export const pageAt = ({ pathname }: URL) => (
  <StrictMode>
    {RECIPES[pathname] ?? <Dashboard width={Number(pathname.split("/").at(-1))} />}
  </StrictMode>
);
