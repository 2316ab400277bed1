import { render, screen, within } from "@testing-library/react";
import { expect, test, vi } from "vitest";
import { App } from "./src/App.js";

test("finds an axis by its role and its labels by their text, with nothing logged", () => {
  const logs = ["log", "info", "warn", "error"].map((level) => vi.spyOn(console, level));
  // jsdom reports what it does not implement on the process's own stream.
  const stderr = vi.spyOn(process.stderr, "write");
  render(<App />);

  const axis = screen.getByRole("graphics-symbol", { name: /Profit/ });
  expect(within(axis).getByText("100").tagName).toBe("text");
  expect(
    within(screen.getByRole("graphics-symbol", { name: /Season/ })).getByText(/^May/).tagName,
  ).toBe("text");
  expect([...logs, stderr].flatMap((spy) => spy.mock.calls)).toEqual([]);
});
