// Loaded ahead of a measured program. It writes what the whole process used, threads included, to descriptor 3.
const { writeSync } = process.getBuiltinModule('node:fs');

if (process.getBuiltinModule('node:worker_threads').isMainThread && !process.send) {
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
}
