import type { Server } from 'node:net';
import { codeOf, messageOf, Refusal } from '@tenkyo/model';
import { httpAddress } from '../settings';

/** Gives the address on which `start` makes a server listen. A refusal names the settings, which begin with `prefix`. */
export async function listen(
  server: Server,
  { host, port }: { host: string; port: number },
  prefix: string,
  start: () => Promise<unknown>,
): Promise<string> {
  try {
    await start();
  } catch (error) {
    throw new Refusal(
      'unavailable',
      codeOf(error) === 'EADDRINUSE'
        ? `Port ${port} on ${host} is in use; stop the program that holds it, or set ${prefix}_PORT to another.`
        : `Cannot listen on ${host}, port ${port} (${prefix}_HOST, ${prefix}_PORT): ${messageOf(error)}.`,
    );
  }
  const address = server.address();
  return httpAddress(host, typeof address === 'object' && address ? address.port : port);
}
