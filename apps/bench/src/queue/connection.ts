import { InputError } from '@craigtab/syntax';
import { Redis } from 'ioredis';

/** Each backend has a queue of its own, so a worker takes only what it can run. */
export const queueOf = (backend: string): string => `craigtab-${Buffer.from(backend).toString('base64url')}`;

/** A connection that has been made once. After that it reconnects by itself. */
export async function connect(url: string, tell: (line: string) => void): Promise<Redis> {
  if (!/^rediss?:\/\/./.test(url) || !URL.canParse(url))
    throw new InputError('Expected a URL such as redis://127.0.0.1:6379 for --queue.');
  const redis = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let cause = '';
  redis.on('error', (error) => {
    cause = error.message;
  });
  await redis.connect().catch(() => {
    redis.disconnect();
    // The URL may hold a password.
    throw new InputError(`Cannot reach Redis at ${new URL(url).host}: ${cause}`);
  });
  let isLost = false;
  redis.on('reconnecting', () => {
    if (!isLost) tell('The connection to Redis is lost. Waiting for it to come back.');
    isLost = true;
  });
  redis.on('ready', () => {
    if (isLost) tell('Redis is back.');
    isLost = false;
  });
  return redis;
}
