import puppeteer from "puppeteer-core";
import { findProgram } from "./programs.js";

const NO_CALLS_HOME = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "toolkit.telemetry.enabled": false,
};

const WHITE_ON_BLACK = {
  "browser.display.document_color_use": 2,
  "browser.display.use_system_colors": false,
  "browser.display.background_color": "#000000",
  "browser.display.foreground_color": "#ffffff",
};

export async function openFirefox({ viewport, pixelRatio, forcedColors }) {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: findProgram(["firefox-esr", "firefox"], "firefox-esr"),
    // Unlike a viewport's scale factor, this preference makes Firefox paint at that ratio and not only report it.
    extraPrefsFirefox: {
      ...NO_CALLS_HOME,
      ...(forcedColors && WHITE_ON_BLACK),
      "layout.css.devPixelsPerPx": `${pixelRatio}.0`,
    },
    defaultViewport: { ...viewport, deviceScaleFactor: pixelRatio },
  });
  // The first tab leaves the focus in the address bar, and so gets no focus events.
  const page = await browser.newPage();
  return { page, close: () => browser.close() };
}
