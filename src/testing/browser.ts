import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Page } from "playwright-core";

const CHROMIUM = process.env.CHROMIUM ?? "/usr/bin/chromium";

export const hasBrowser = fs.existsSync(CHROMIUM);
export const NO_BROWSER = `There is no ${CHROMIUM}, so pages are not tried in a browser. CHROMIUM names another path.`;

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: CHROMIUM });
}

export interface Visit {
  readonly page: Page;
  /** Errors in the console, and those that scripts throw. */
  readonly errors: string[];
  /** What the page has asked the network for. It gets an empty picture instead, so nothing leaves the machine. */
  readonly requests: string[];
}

export async function visit(browser: Browser, file: string): Promise<Visit> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const errors: string[] = [];
  const requests: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(error.message));
  await page.route(/^(?!file:)/, (route) => {
    requests.push(route.request().url());
    return route.fulfill({ contentType: "image/svg+xml", body: '<svg xmlns="http://www.w3.org/2000/svg"/>' });
  });
  await page.goto(pathToFileURL(file).href);
  return { page, errors, requests };
}
