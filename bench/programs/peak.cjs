// Preloaded, to report a process's peak memory in kB. On Linux, maxRSS would start at that of the parent.
process.on('exit', () => {
  const fs = require('node:fs');
  const status = process.platform === 'linux' && /VmHWM:\s*(\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
  fs.writeSync(3, `${status ? status[1] : process.resourceUsage().maxRSS}`);
});
