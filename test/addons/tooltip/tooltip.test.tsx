import { act, render, screen } from "@testing-library/react";
import { createRef } from "react";
import { hydrateRoot } from "react-dom/client";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { AxisFrame, PlotTooltip } from "axiskit";
import { warningsDuring } from "../../support/warnings.js";

const chart = (props?) => (
  <AxisFrame scales={{}}>
    <PlotTooltip x={10} y={20} {...props}>
      <b>Sales</b>
    </PlotTooltip>
  </AxisFrame>
);

test("in jsdom it is found by its role, with its ref and its attributes", () => {
  const ref = createRef();
  render(chart({ ref, className: "card" }));
  const tooltip = screen.getByRole("tooltip", { name: "Sales" });
  expect([ref.current, tooltip.className]).toEqual([tooltip, "card"]);
  expect(screen.getByText("Sales")).toBeInstanceOf(HTMLElement);
});

test.each([NaN, Infinity, undefined, null])("at %s it draws nothing", (bad) => {
  for (const props of [{ x: bad }, { y: bad }])
    expect(render(chart(props)).container.querySelector("g").innerHTML).toBe("");
});

test("a server draws nothing, and it appears after a silent hydration", async () => {
  const host = document.createElement("div");
  host.innerHTML = renderToString(chart());
  expect(host.querySelector("g").innerHTML).toBe("");
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(host, chart(), { onRecoverableError }));
  expect(host.textContent).toBe("Sales");
  expect(onRecoverableError).not.toHaveBeenCalled();
  act(() => root.unmount());
});

test("outside an svg it warns", async () => {
  // React has its own complaint about a `<foreignObject>` there.
  const error = vi.spyOn(console, "error").mockImplementation(() => {});
  const warnings = await warningsDuring(() => render(<PlotTooltip x={0} y={0} />));
  error.mockRestore();
  expect(warnings).toEqual([expect.stringContaining("Put it inside the frame")]);
});
