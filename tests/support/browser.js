import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const onPath = (process.env.PATH ?? '').split(path.delimiter).map((folder) => path.join(folder, 'chromium'));
const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);

/** A page in a headless browser that lasts as long as the test. Without a browser, the test is skipped. */
export async function openPage({ skip }) {
  if (!executablePath) {
    const note = 'No browser: install chromium, or set CHROMIUM to its path.';
    process.stderr.write(`Skipping a test. ${note}\n`);
    skip(note);
  }
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  onTestFinished(() => browser.close());
  return browser.newPage({ viewport: { width: 780, height: 540 } });
}
