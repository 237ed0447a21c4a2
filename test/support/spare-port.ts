import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

/**
 * A TCP port on which nothing listens, and which no other test can be given. It is below the range that the system
 * hands out. Test files run in separate processes, so each reserves its ports by holding the same UDP port until it exits.
 */
export async function sparePort(): Promise<number> {
  const port = randomInt(20_000, 32_000);
  const reservation = createSocket('udp4').unref();
  try {
    await once(reservation.bind(port, '127.0.0.1'), 'listening');
    const probe = createServer().listen(port, '127.0.0.1');
    await once(probe, 'listening');
    await once(probe.close(), 'close');
    return port;
  } catch (error) {
    reservation.close();
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    return sparePort();
  }
}
