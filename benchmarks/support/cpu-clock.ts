/** Starts a clock that gives the CPU seconds since, those of the garbage collector's threads included. */
export function startCpuClock(): () => number {
  const before = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(before);
    return (user + system) / 1e6;
  };
}
