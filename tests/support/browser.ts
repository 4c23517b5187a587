import { chromium } from 'playwright-core';
import { requireTool } from './commands.ts';

export const launchChromium = () =>
  chromium.launch({
    executablePath: requireTool('chromium', 'chromium'),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
