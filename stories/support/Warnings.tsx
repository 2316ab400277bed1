import { useEffect, useState, type ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { warned } from "../../src/base/errors";

/** While someone types or drags, the warnings wait for a pause of so many milliseconds. */
const PAUSE = 200;

/** The library gives each warning once, so it is made to forget them and to draw the chart again. */
function warningsOf(chart: ReactElement): string[] {
  const { warn } = console;
  const before = [...warned];
  warned.clear();
  // They have been written to the console already, by the chart on the page.
  console.warn = () => {};
  try {
    renderToStaticMarkup(chart);
    return [...warned];
  } catch {
    // The chart on the page shows its own error.
    return [];
  } finally {
    console.warn = warn;
    for (const message of before) warned.add(message);
  }
}

/** The warnings that the library has for a chart, which would otherwise be only in the console. */
export function Warnings({ chart }: { chart: ReactElement }) {
  const [warnings, setWarnings] = useState<string[]>([]);
  useEffect(() => {
    const timer = setTimeout(() => setWarnings(warningsOf(chart)), PAUSE);
    return () => clearTimeout(timer);
  }, [chart]);
  return (
    <div className="warnings" role="status" aria-label="Warnings">
      {warnings.map((warning) => (
        <p key={warning}>{warning}</p>
      ))}
    </div>
  );
}
