import { act, render } from "@testing-library/react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { AxisFrame, AxisFrameGroup } from "axiskit";
import { pageCases } from "../../cross-browser/cases/pageCases.js";
import { Chart, marginsOf } from "../../cross-browser/cases/stage.jsx";
import { newHost } from "../../cross-browser/page/host.js";

beforeEach(() => {
  const main = document.body.appendChild(document.createElement("main"));
  return () => {
    newHost();
    main.remove();
    vi.restoreAllMocks();
    vi.unstubAllGlobals();
  };
});

test.each(Object.entries(pageCases))("%s", async (_, { run, expected, warns }) => {
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", false);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  const error = vi.spyOn(console, "error");
  expect(await run()).toEqual(expected);
  expect(warn.mock.calls).toEqual(warns ? [[expect.stringMatching(warns)]] : []);
  expect(error).not.toHaveBeenCalled();
});

test("a group of full-height frames hydrates in silence, and then fills and lines up", async () => {
  const page = (
    <AxisFrameGroup align="x">
      {[5, 500_000].map((top) => (
        <div key={top}>
          <Chart top={top} height="100%" />
        </div>
      ))}
    </AxisFrameGroup>
  );
  const host = newHost("display:grid;grid-auto-rows:1fr;width:900px;height:400px");
  host.innerHTML = renderToString(page);
  const [error, onRecoverableError] = [vi.spyOn(console, "error"), vi.fn()];
  const root = await act(async () => hydrateRoot(host, page, { onRecoverableError }));
  onTestFinished(() => act(() => root.unmount()));
  expect([...error.mock.calls, ...onRecoverableError.mock.calls]).toEqual([]);
  const [first, second] = marginsOf(host);
  expect(first.left).toBe(second.left);
  expect([...host.querySelectorAll("svg")].map((svg) => svg.clientHeight)).toEqual([200, 200]);
  expect(host.querySelector("[data-part=labels]").getAttribute("font-family")).toBe("sans-serif");
});

const padded = { padding: 20, border: "3px solid", boxSizing: "border-box" };

test.each([
  [{ style: { height: "100%" } }, [500, 200]],
  [{ style: { height: "50%" } }, [500, 100]],
  [{ style: padded, height: 180 }, [454, 134]],
  [{ style: padded, width: 400, height: 180 }, [354, 134]],
  [{ style: padded, height: "100%" }, [454, 154]],
  [
    { style: { width: 250, height: "auto" }, width: 400, height: 180, viewBox: "0 0 400 180" },
    [400, 180],
  ],
])("a frame with %j lays out for the size that CSS leaves it", (props, expected) => {
  const { container } = render(
    <div style={{ width: 500, height: 200 }}>
      <AxisFrame scales={{}} margin={0} {...props}>
        {({ width, height }) => <desc>{`${[width, height]}`}</desc>}
      </AxisFrame>
    </div>,
  );
  expect(container.textContent).toBe(`${expected}`);
});
